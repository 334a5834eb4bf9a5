import { toHex } from '../../values/bytes';
import { day, utcTime } from '../date-spellings';
import { atMost, type ColumnType, type Comparison, type Dialect, enclose } from '../dialect';
import { select } from '../driver';
import { anyText, decimal, flagOf, float, integer, matching, type Spelling, textInHex, timeOfDay } from '../spellings';

const FIELDS = ['Field', 'Type', 'Collation', 'Key'] as const;
const UNICODE = 'LONGTEXT CHARACTER SET utf8mb4';
/** What `VARCHAR` and `TEXT` hold at most. Longer text is not sent, since too large a packet ends the connection. */
const MAX_SHORT_TEXT = 65_535;
const UUID_BYTES = 16;

const uuidText: Spelling<string> = (value) => matching(/^[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}$/i)(value);

const shortText: Spelling = (value) =>
  typeof value === 'string' && value.length > MAX_SHORT_TEXT ? undefined : anyText(value);

function quote(name: string): string {
  return enclose(name, '`');
}

/** Given `LONGTEXT` in `utf8mb4`, MariaDB takes the result to be `BINARY(0)`, and finds all values alike. */
function unhex(value: string): string {
  return `UNHEX(CONVERT(${value} USING ascii))`;
}

function castTo(type: string, spell: Spelling): Comparison {
  return { spell, cast: (value) => `CAST(${value} AS ${type})` };
}

/** Text in the column's own collation. What its character set lacks would turn into `?`, and so becomes `NULL`. */
function collated(collation: string, spell: Spelling): Comparison {
  const charset = quote(collation.replace(/_.*/, ''));
  return {
    spell,
    cast(value) {
      const converted = `CONVERT(${value} USING ${charset})`;
      const survives = `CAST(CONVERT(${converted} USING utf8mb4) AS BINARY) = CAST(${value} AS BINARY)`;
      return `IF(${survives}, ${converted}, NULL) COLLATE ${quote(collation)}`;
    },
  };
}

/** `BINARY(size)`, which fills a shorter value up with zeros. The text of a UUID is too long to mean anything else. */
function fixedBytes(size: number): Comparison {
  const fill = (hex?: string): string | undefined =>
    hex !== undefined && hex.length <= 2 * size ? hex.padEnd(2 * size, '0') : undefined;
  return {
    spell: (value) => (size === UUID_BYTES && uuidText(value)?.replaceAll('-', '')) || fill(textInHex(value)),
    spellBytes: (bytes) => fill(toHex(bytes)),
    cast: unhex,
  };
}

function varyingBytes(maxSize: number): Comparison {
  const limit = (hex?: string): string | undefined =>
    hex !== undefined && hex.length <= 2 * maxSize ? hex : undefined;
  return { spell: (value) => limit(textInHex(value)), spellBytes: (bytes) => limit(toHex(bytes)), cast: unhex };
}

/** Both sides of a comparison get one type. Left to itself, the server finds `'abc'` equal to 0 and `'1abc'` to 1. */
function comparison(type: string, collation: string): Comparison {
  const [, name = '', precision = 0, scale = 0] = /^(\w+)(?:\((\d+)(?:,(\d+))?\))?/.exec(type) ?? [];
  const isLong = /^(?:medium|long|json)/.test(name);
  const spell = isLong ? anyText : shortText;
  if (collation && collation !== 'binary') return collated(collation, spell);
  if (/^(?:(?:tiny|small|medium|big)?int|bit|year)$/.test(name)) {
    const isSigned = !/unsigned|^bit/.test(type);
    const whole = integer(64, isSigned);
    // `BOOLEAN` is another name for `tinyint(1)`.
    const isBoolean = /^(?:tinyint|bit)\(1\)/.test(type);
    return castTo(isSigned ? 'SIGNED' : 'UNSIGNED', isBoolean ? (value) => whole(flagOf(value) ?? value) : whole);
  }
  if (name === 'binary') return fixedBytes(+precision);
  if (/^varbinary$|blob$/.test(name)) return varyingBytes(isLong ? Infinity : MAX_SHORT_TEXT);
  // MariaDB's own types, for which a cast gives `NULL` where the text is malformed.
  if (/^(?:uuid|inet[46])$/.test(name)) return castTo(name, spell);
  const others: Record<string, Comparison> = {
    decimal: castTo(`DECIMAL(${precision}, ${scale})`, decimal(+precision - +scale, +scale)),
    float: castTo('FLOAT', float(32)),
    double: castTo('DOUBLE', float(64)),
    date: castTo('DATE', day),
    time: castTo('TIME(6)', timeOfDay),
    datetime: castTo('DATETIME(6)', utcTime()),
    timestamp: castTo('DATETIME(6)', utcTime()),
    // Text is a JSON string to MySQL, but not in the hash joins of 8.0.
    json: { spell, cast: (value) => `CAST(JSON_QUOTE(${value}) AS JSON)` },
  };
  return others[name] ?? { spell, cast: (value) => value };
}

/** SQL for what `COLLATION()` says of such a column. A few types declare none, and yet have one. */
function collationOf(type: string, declared: string): string {
  if (declared) return `'${declared.replace(/\W/g, '')}'`;
  // A date or a time has one in a subquery on MySQL, and none on MariaDB.
  if (/^(?:date|time)/.test(type)) return 'COLLATION((SELECT CAST(NULL AS DATE) FROM (SELECT 1) AS once WHERE 1 = 0))';
  return /^(?:uuid|inet[46]|json)$/.test(type) ? `COLLATION(CAST(NULL AS ${type}))` : "'binary'";
}

/** Labels are compared as the most lenient collation would, so that no sound condition is doubted. */
function allowedBy(type: string): ColumnType['allows'] {
  const length = /^(?:var)?char\((\d+)/.exec(type)?.[1];
  if (length) return atMost(+length);
  // A label may be shown with escapes, or with `?` for a character that the server cannot print.
  if (!type.startsWith('enum(') || /[\\?]/.test(type)) return undefined;
  const labels = [...type.matchAll(/'((?:[^']|'')*)'/g)].map(([, label = '']) => label.replaceAll("''", "'"));
  return (text) => labels.some((label) => label.localeCompare(text.trimEnd(), 'en', { sensitivity: 'base' }) === 0);
}

function columnType({
  Type: type,
  Collation: collation,
  Key: key,
}: Record<(typeof FIELDS)[number], string>): ColumnType {
  return {
    ...comparison(type, collation),
    name: `${type} ${collation}`.trim(),
    allows: allowedBy(type),
    isIndexed: key !== '',
    // A statement can see a column's collation, but not its type.
    hasChanged: (sample) => `COLLATION(${sample}) <> ${collationOf(type, collation)}`,
  };
}

export const mysql: Dialect = {
  quote,
  unpack: () =>
    `JSON_TABLE(CONVERT(? USING utf8mb4), '$[*]' COLUMNS (n INT PATH '$.n', v ${UNICODE} PATH '$.v', id ${UNICODE} PATH '$.id')) AS sent`,
  // Joined with a merged list, MySQL 8 may drop a condition, or miss a decimal. A merged list has no index, either.
  materializesLists: true,
  // MariaDB may answer `EXISTS` by reading the whole of an index that has few distinct values. With no index,
  // though, `EXISTS` reads the table once, where this would read it for each value.
  exists: (rows, { isIndexed }, count) => (isIndexed || count === 1 ? `(${rows} LIMIT 1) IS NOT NULL` : undefined),
  // Some clients keep only the error's number, and some only its text.
  unknownName: /^(?:1049|1146) |Table '[^']+' doesn't exist|Unknown database '/m,
  async describe(table, query) {
    // Unlike `information_schema`, this knows temporary tables.
    const sql = `SHOW FULL COLUMNS FROM ${table.map(quote).join('.')}`;
    const rows = await select(query, { sql, values: [] }, FIELDS);
    const types = new Map(rows.map((row) => [row.Field.toLowerCase(), columnType(row)]));
    return (column) => types.get(column.toLowerCase());
  },
};
