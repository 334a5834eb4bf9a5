import { readView, toUtf16Text } from './bytes';

const HEADER_LENGTH = 512;
const TABLE_SECTORS_IN_HEADER = 109;
const ENTRY_LENGTH = 128;
const MAX_ENTRIES = 4096;
const END_OF_CHAIN = 0xfffffffe;

const FORMAT_BY_STREAM = new Map([
  ['WordDocument', 'doc'],
  ['Workbook', 'xls'],
  ['Book', 'xls'],
  ['PowerPoint Document', 'ppt'],
  ['__properties_version1.0', 'msg'],
]);

interface Entry {
  readonly name: string;
  readonly siblings: readonly number[];
  readonly child: number;
}

function readEntry(sector: DataView, at: number): Entry {
  const name = toUtf16Text(new DataView(sector.buffer, at, 64), true);
  return {
    name: name.split('\0')[0] as string,
    siblings: [sector.getUint32(at + 68, true), sector.getUint32(at + 72, true)],
    child: sector.getUint32(at + 76, true),
  };
}

/** The directory is a chain of sectors. A table says which sector follows each, and an index says where the table is. */
async function readDirectory(file: Blob): Promise<Entry[]> {
  const header = await readView(file, 0, HEADER_LENGTH);
  const sectorLength = header.getUint16(30, true) === 12 ? 4096 : 512;
  const slots = sectorLength / 4;
  const readSector = (sector: number): Promise<DataView> => readView(file, (sector + 1) * sectorLength, sectorLength);

  const index = Array.from({ length: TABLE_SECTORS_IN_HEADER }, (_, slot) => header.getUint32(76 + slot * 4, true));
  let moreIndex = header.getUint32(68, true);
  const sectorAfter = async (sector: number): Promise<number> => {
    const part = Math.floor(sector / slots);
    while (index.length <= part) {
      const more = await readSector(moreIndex);
      for (let slot = 0; slot < slots - 1; slot++) index.push(more.getUint32(slot * 4, true));
      moreIndex = more.getUint32(sectorLength - 4, true);
    }
    return (await readSector(index[part] as number)).getUint32((sector % slots) * 4, true);
  };

  const entries: Entry[] = [];
  for (let at = header.getUint32(48, true); at < END_OF_CHAIN && entries.length < MAX_ENTRIES; ) {
    const sector = await readSector(at);
    for (let offset = 0; offset < sectorLength; offset += ENTRY_LENGTH) entries.push(readEntry(sector, offset));
    at = await sectorAfter(at);
  }
  return entries;
}

/** Tells doc, xls, ppt and msg apart, which share one container. A stream inside an embedded object does not count. */
export async function compoundFormatOf(file: Blob): Promise<string | undefined> {
  const entries = await readDirectory(file);
  const topLevel = new Set(entries.slice(0, 1).map((root) => root.child));
  for (const id of topLevel) {
    const entry = entries[id];
    const format = entry && FORMAT_BY_STREAM.get(entry.name);
    if (format) return format;
    for (const sibling of entry?.siblings ?? []) topLevel.add(sibling);
  }
  return undefined;
}
