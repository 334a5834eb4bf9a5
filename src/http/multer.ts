import { RulepipeError } from '../errors';
import { openOnDisk } from '../values/files/disk';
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
async function contentOf({ buffer, path }: Upload): Promise<BlobPart> {
  if (buffer) return buffer;
  if (path) return openOnDisk(globalThis.process.getBuiltinModule('node:fs'), path);
  throw new RulepipeError("An upload has no content to check. Use multer's memory or disk storage.");
}

/** Multer's uploads as a form's entries. One on disk is read only as rules need it. */
export function uploadsOf({ file, files }: WithUploads): Promise<[string, File][]> {
  const uploads = [file, ...Object.values(files ?? {}).flat()].filter(isUpload);
  const toEntry = async (upload: Upload): Promise<[string, File]> => [
    upload.fieldname,
    new File([await contentOf(upload)], baseName(mendLatin1(upload.originalname)), { type: upload.mimetype }),
  ];
  return Promise.all(uploads.map(toEntry));
}
