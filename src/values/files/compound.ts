import { readBytes, readView, spells, uint32At, viewOf } from './bytes';

const HEADER_LENGTH = 512;
const TABLE_SECTORS_IN_HEADER = 109;
const ENTRY_LENGTH = 128;
const MAX_ENTRIES = 4096;
const END_OF_CHAIN = 0xfffffffe;

/** A name is in UTF-16, and ends with a zero. */
const FORMAT_BY_STREAM = Object.entries({
  WordDocument: 'doc',
  Workbook: 'xls',
  Book: 'xls',
  'PowerPoint Document': 'ppt',
  '__properties_version1.0': 'msg',
}).map(([name, format]) => ({ name: `${[...name].join('\0')}\0\0\0`, format }));

/** Where an entry has the numbers of its two siblings and of its first child. */
const [LEFT, RIGHT, CHILD] = [68, 72, 76];

/** The sectors of the directory. An entry is read only when it is needed. */
interface Directory {
  readonly sectors: readonly Uint8Array[];
  readonly entriesPerSector: number;
}

/** The directory is a chain of sectors. A table says which sector follows each, and an index says where the table is. */
async function readDirectory(file: Blob): Promise<Directory> {
  const header = await readView(file, 0, HEADER_LENGTH);
  const sectorLength = header.getUint16(30, true) === 12 ? 4096 : 512;
  const slots = sectorLength / 4;
  const readSector = (sector: number): Promise<Uint8Array> =>
    readBytes(file, (sector + 1) * sectorLength, sectorLength);

  const index = Array.from({ length: TABLE_SECTORS_IN_HEADER }, (_, slot) => header.getUint32(76 + slot * 4, true));
  let moreIndex = header.getUint32(68, true);
  let table: { part: number; view: DataView } | undefined;
  const sectorAfter = async (sector: number): Promise<number> => {
    const part = Math.floor(sector / slots);
    while (index.length <= part) {
      const more = viewOf(await readSector(moreIndex));
      for (let slot = 0; slot < slots - 1; slot++) index.push(more.getUint32(slot * 4, true));
      moreIndex = more.getUint32(sectorLength - 4, true);
    }
    if (table?.part !== part) table = { part, view: viewOf(await readSector(index[part] as number)) };
    return table.view.getUint32((sector % slots) * 4, true);
  };

  const sectors: Uint8Array[] = [];
  const entriesPerSector = sectorLength / ENTRY_LENGTH;
  for (let at = header.getUint32(48, true); at < END_OF_CHAIN && sectors.length * entriesPerSector < MAX_ENTRIES; ) {
    const sector = await readSector(at);
    if (sector.length < sectorLength - ENTRY_LENGTH + CHILD + 4) throw new RangeError('The directory is cut short.');
    sectors.push(sector);
    at = await sectorAfter(at);
  }
  return { sectors, entriesPerSector };
}

/** Tells doc, xls, ppt and msg apart, which share one container. A stream inside an embedded object does not count. */
export async function compoundFormatOf(file: Blob): Promise<string | undefined> {
  const { sectors, entriesPerSector } = await readDirectory(file);
  const topLevel = new Set(sectors.slice(0, 1).map((first) => uint32At(first, CHILD, true)));
  for (const id of topLevel) {
    const sector = sectors[Math.floor(id / entriesPerSector)];
    if (!sector) continue;
    const at = (id % entriesPerSector) * ENTRY_LENGTH;
    const stream = FORMAT_BY_STREAM.find(({ name }) => spells(sector, at, name));
    if (stream) return stream.format;
    topLevel.add(uint32At(sector, at + LEFT, true)).add(uint32At(sector, at + RIGHT, true));
  }
  return undefined;
}
