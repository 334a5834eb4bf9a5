import fs from 'node:fs';
import { RulepipeError } from '../errors';
import { openOnDisk } from '../values/files/disk';
import { baseName, mendLatin1 } from '../values/files/upload-name';

/** A file from multer. */
type MulterUpload = {
  /** The name that the client gave it. */
  readonly originalname: string;
  /** The type that the client declared. */
  readonly mimetype?: string | undefined;
  /** Its content, in memory storage. */
  readonly buffer?: Uint8Array | undefined;
  /** Where it lies, in disk storage. */
  readonly path?: string | undefined;
};

/** A file from formidable. */
type FormidableUpload = {
  /** The name that the client gave it. */
  readonly originalFilename: string | null;
  /** The type that the client declared. */
  readonly mimetype?: string | null | undefined;
  /** Where it lies on disk. */
  readonly filepath: string;
};

/** One upload from multer or formidable. */
export type Upload = MulterUpload | FormidableUpload;

async function contentOf(upload: Upload): Promise<BlobPart> {
  const { buffer, path, filepath = path } = upload as Partial<MulterUpload & FormidableUpload>;
  if (buffer instanceof Uint8Array) return buffer as BlobPart;
  if (typeof filepath === 'string') return openOnDisk(fs, filepath);
  throw new RulepipeError('toFile() takes one upload from multer or formidable, with a buffer, a path or a filepath.');
}

/**
 * Wraps an upload in a Web `File`. One on disk is read only as rules need it, so leave it there until they have run.
 * The upload's path is trusted: never pass an object that came from a request's body.
 */
export function toFile(upload: Upload): Promise<File>;
/** Gives `undefined` where there is no upload. */
export function toFile(upload: Upload | null | undefined): Promise<File | undefined>;
export async function toFile(upload: Upload | null | undefined): Promise<File | undefined> {
  if (upload === undefined || upload === null) return undefined;
  const { originalname, originalFilename } = upload as Partial<MulterUpload & FormidableUpload>;
  const name = baseName(originalFilename ?? mendLatin1(originalname ?? ''));
  return new File([await contentOf(upload)], name, { type: upload.mimetype ?? '' });
}
