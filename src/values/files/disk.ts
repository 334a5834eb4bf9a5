import { LimitError } from '../../errors';

/** What is used of `node:fs`, which only some entry points may import. */
interface FileSystem {
  openAsBlob(path: string): Promise<Blob>;
  readonly promises: { stat(path: string): Promise<{ size: number }> };
}

/** A file that is read only as rules need it. */
export async function openOnDisk(fs: FileSystem, path: string): Promise<Blob> {
  // `openAsBlob` names neither the path nor the cause when a file is missing.
  const { size } = await fs.promises.stat(path);
  const blob = await fs.openAsBlob(path);
  // Node 20 counts the size in 32 bits, which would let a huge file pass `max` as a small one.
  if (blob.size < size) {
    throw new LimitError(`${path} has ${size} bytes, more than this version of Node can open as a File.`);
  }
  return blob;
}
