/** The name that a client gave an upload, without any folder of either kind. */
export function baseName(name: string): string {
  const base = name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  return base === '.' || base === '..' ? '' : base;
}

/**
 * Browsers send names in UTF-8, which multer reads as Latin-1 unless it is told otherwise. Text that was read rightly
 * is left alone: its letters are not bytes, or they are no valid UTF-8.
 */
export function mendLatin1(name: string): string {
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(name) || /[\u0100-\uffff]/.test(name)) return name;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(name, (letter) => letter.charCodeAt(0)));
  } catch {
    return name;
  }
}
