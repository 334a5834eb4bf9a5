import fs from 'node:fs';
import { RulepipeError } from '../errors';
import { openOnDisk } from '../values/files/disk';

/** A file from multer, which has a `buffer` in memory storage and a `path` in disk storage. */
export interface MulterUpload {
  readonly originalname: string;
  readonly mimetype?: string | undefined;
  readonly buffer?: Uint8Array | undefined;
  readonly path?: string | undefined;
}

/** A file from formidable. */
export interface FormidableUpload {
  readonly originalFilename: string | null;
  readonly mimetype?: string | null | undefined;
  readonly filepath: string;
}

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
export function toFile(upload: Upload | null | undefined): Promise<File | undefined>;
export async function toFile(upload: Upload | null | undefined): Promise<File | undefined> {
  if (upload === undefined || upload === null) return undefined;
  const { originalname, originalFilename = originalname } = upload as Partial<MulterUpload & FormidableUpload>;
  return new File([await contentOf(upload)], originalFilename ?? '', { type: upload.mimetype ?? '' });
}
