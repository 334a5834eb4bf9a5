import { RulepipeError } from '../errors';
import { openOnDisk } from '../values/files/disk';
import { fileHolding } from '../values/files/held';
import { baseName, mendLatin1 } from '../values/files/upload-name';

interface Upload {
  readonly fieldname: string;
  readonly originalname: string;
  readonly mimetype: string;
  readonly buffer?: Uint8Array<ArrayBuffer>;
  readonly path?: string;
}

/** Where multer leaves files: `single` in `file`, `array` and `any` in a list, and `fields` in lists by name. */
export interface WithUploads {
  readonly file?: unknown;
  readonly files?: unknown;
}

const isUpload = (value: unknown): value is Upload => typeof (value as Upload | undefined)?.originalname === 'string';

/** The file system is reached at run time, so that this entry point still bundles for runtimes that have none. */
async function toFile({ originalname, mimetype: type, buffer, path }: Upload): Promise<File> {
  const name = baseName(mendLatin1(originalname));
  if (buffer) return fileHolding(buffer, name, type);
  if (path) return new File([await openOnDisk(globalThis.process.getBuiltinModule('node:fs'), path)], name, { type });
  throw new RulepipeError("An upload has no content to check. Use multer's memory or disk storage.");
}

/** Multer's uploads as a form's entries. One on disk is read only as rules need it. */
export function uploadsOf({ file, files }: WithUploads): Promise<[string, File][]> {
  const uploads = [file, ...Object.values(files ?? {}).flat()].filter(isUpload);
  const toEntry = async (upload: Upload): Promise<[string, File]> => [upload.fieldname, await toFile(upload)];
  return Promise.all(uploads.map(toEntry));
}
