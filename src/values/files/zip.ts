import { readBytes, toByteText, viewOf, WINDOW } from './bytes';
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

/** The names in the directory at the end of an archive, or `undefined` if it has been cut off. */
async function listZip(file: Blob): Promise<Set<string> | undefined> {
  const tailLength = WINDOW + END_RECORD_LENGTH;
  const tail = await readBytes(file, Math.max(0, file.size - tailLength), tailLength);
  const end = toByteText(tail).lastIndexOf(END_RECORD);
  if (end < 0) return undefined;
  const record = viewOf(tail.subarray(end));
  const length = Math.min(record.getUint32(12, true), MAX_DIRECTORY_LENGTH);
  const directory = await readBytes(file, record.getUint32(16, true), length);
  const view = viewOf(directory);
  const names = new Set<string>();
  for (let at = 0; at + ENTRY_LENGTH <= directory.length && view.getUint32(at, true) === ENTRY; ) {
    const nameEnd = at + ENTRY_LENGTH + view.getUint16(at + 28, true);
    names.add(toByteText(directory.subarray(at + ENTRY_LENGTH, nameEnd)));
    at = nameEnd + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
  return names;
}

/** `file-type` reads an archive from the front, and gives up on a streamed document whose first megabyte is pictures. */
function officeFormatOf(names: ReadonlySet<string>): string | undefined {
  const part = OFFICE_PARTS.find(({ folder, main }) => names.has(`${folder}/${main}`));
  if (!part || !names.has('[Content_Types].xml')) return undefined;
  return names.has(`${part.folder}/vbaProject.bin`) ? part.withMacros : part.plain;
}

/** `file-type` takes any archive with a Java manifest or a `classes.dex` for a program, even one of source code. */
function programFormatOf(names: ReadonlySet<string>): Format {
  if (names.has('AndroidManifest.xml') && names.has('classes.dex')) return signedFormat('apk');
  if (!names.has('META-INF/MANIFEST.MF')) return signedFormat('zip');
  const hasCode = [...names].some((name) => name.endsWith('.class'));
  return hasCode ? signedFormat('jar') : allOf(signedFormat('zip'), signedFormat('jar'));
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
