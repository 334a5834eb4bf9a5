import { readBytes, spells, viewOf, WINDOW } from './bytes';
import { allOf, type Format, signedFormat } from './formats';

const END_RECORD = 'PK\x05\x06';
const END_RECORD_LENGTH = 22;
const ENTRY = 0x02014b50;
const ENTRY_LENGTH = 46;
const MAX_DIRECTORY_LENGTH = 16 * WINDOW;

const OFFICE_PARTS = [
  { folder: 'word', main: 'document.xml', plain: 'docx', withMacros: 'docm' },
  { folder: 'xl', main: 'workbook.xml', plain: 'xlsx', withMacros: 'xlsm' },
  { folder: 'ppt', main: 'presentation.xml', plain: 'pptx', withMacros: 'pptm' },
];

/** The names in an archive. They stay bytes, since there may be thousands and only a few are looked for. */
interface Names {
  has(name: string): boolean;
  hasEnding(ending: string): boolean;
}

function namesIn(directory: Uint8Array): Names {
  const view = viewOf(directory);
  const some = (text: string, isWhole: boolean): boolean => {
    for (let at = 0; at + ENTRY_LENGTH <= directory.length && view.getUint32(at, true) === ENTRY; ) {
      const nameEnd = at + ENTRY_LENGTH + view.getUint16(at + 28, true);
      const start = Math.min(nameEnd, directory.length) - text.length;
      const fits = isWhole ? start === at + ENTRY_LENGTH : start >= at + ENTRY_LENGTH;
      if (fits && spells(directory, start, text)) return true;
      at = nameEnd + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
    }
    return false;
  };
  return { has: (name) => some(name, true), hasEnding: (ending) => some(ending, false) };
}

/** The names in the directory at the end of an archive, or `undefined` if it has been cut off. */
async function listZip(file: Blob): Promise<Names | undefined> {
  const tailLength = WINDOW + END_RECORD_LENGTH;
  const tail = await readBytes(file, Math.max(0, file.size - tailLength), tailLength);
  let end = tail.length - END_RECORD.length;
  while (end >= 0 && !spells(tail, end, END_RECORD)) end--;
  if (end < 0) return undefined;
  const record = viewOf(tail.subarray(end));
  const length = Math.min(record.getUint32(12, true), MAX_DIRECTORY_LENGTH);
  return namesIn(await readBytes(file, record.getUint32(16, true), length));
}

/** `file-type` reads an archive from the front, and gives up on a streamed document whose first megabyte is pictures. */
function officeFormatOf(names: Names): string | undefined {
  const part = OFFICE_PARTS.find(({ folder, main }) => names.has(`${folder}/${main}`));
  if (!part || !names.has('[Content_Types].xml')) return undefined;
  return names.has(`${part.folder}/vbaProject.bin`) ? part.withMacros : part.plain;
}

/** `file-type` takes any archive with a Java manifest or a `classes.dex` for a program, even one of source code. */
function programFormatOf(names: Names): Format {
  if (names.has('AndroidManifest.xml') && names.has('classes.dex')) return signedFormat('apk');
  if (!names.has('META-INF/MANIFEST.MF')) return signedFormat('zip');
  return names.hasEnding('.class') ? signedFormat('jar') : allOf(signedFormat('zip'), signedFormat('jar'));
}

/** Corrects what was `found` at the front of an archive by its directory. One that is cut short has no format. */
export async function zipFormatOf(file: Blob, found: Format): Promise<Format | undefined> {
  const names = await listZip(file);
  if (!names) return undefined;
  const [extension] = found.extensions;
  if (extension === 'jar' || extension === 'apk') return programFormatOf(names);
  const office = extension === 'zip' && officeFormatOf(names);
  return office ? signedFormat(office) : found;
}
