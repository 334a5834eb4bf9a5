import { day, utcTime } from '../date-spellings';
import { type ColumnType, type Dialect, enclose } from '../dialect';
import { select } from '../driver';
import { anyText, decimal, float, integer, type Spelling, timeOfDay } from '../spellings';

const UNICODE = 'LONGTEXT CHARACTER SET utf8mb4';
/** What `VARCHAR` and `TEXT` hold at most. Longer text is not sent, since too large a packet ends the connection. */
const MAX_SHORT_TEXT = 65_535;

const shortText: Spelling = (value) =>
  typeof value === 'string' && value.length > MAX_SHORT_TEXT ? undefined : anyText(value);

function quote(name: string): string {
  return enclose(name, '`');
}

function castTo(type: string, spell: Spelling): ColumnType {
  return { spell, cast: (value) => `CAST(${value} AS ${type})` };
}

/** Text in the column's own collation. What its character set lacks would turn into `?`, and so becomes `NULL`. */
function collated(collation: string, spell: Spelling): ColumnType {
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

/** Both sides of a comparison get one type. Left to itself, the server finds `'abc'` equal to 0 and `'1abc'` to 1. */
function columnType(type: string, collation: string): ColumnType {
  const [, name = '', precision = 0, scale = 0] = /^(\w+)(?:\((\d+),(\d+)\))?/.exec(type) ?? [];
  const spell = /^(?:medium|long|json)/.test(name) ? anyText : shortText;
  if (collation && collation !== 'binary') return collated(collation, spell);
  if (/^(?:(?:tiny|small|medium|big)?int|bit|year)$/.test(name)) {
    return /unsigned|^bit/.test(type) ? castTo('UNSIGNED', integer(64, false)) : castTo('SIGNED', integer(64));
  }
  // MariaDB's own types, for which a cast gives `NULL` where the text is malformed.
  if (/^(?:uuid|inet[46])$/.test(name)) return castTo(name, spell);
  const others: Record<string, ColumnType> = {
    decimal: castTo(`DECIMAL(${precision}, ${scale})`, decimal(+precision - +scale, +scale)),
    float: castTo('FLOAT', float(32)),
    double: castTo('DOUBLE', float(64)),
    date: castTo('DATE', day),
    time: castTo('TIME(6)', timeOfDay),
    datetime: castTo('DATETIME(6)', utcTime()),
    timestamp: castTo('DATETIME(6)', utcTime()),
  };
  return others[name] ?? { spell, cast: (value) => value };
}

export const mysql: Dialect = {
  quote,
  unpack: () =>
    `JSON_TABLE(CONVERT(? USING utf8mb4), '$[*]' COLUMNS (n INT PATH '$.n', v ${UNICODE} PATH '$.v', id ${UNICODE} PATH '$.id')) AS sent`,
  async describe(table, query) {
    // Unlike `information_schema`, this knows temporary tables.
    const sql = `SHOW FULL COLUMNS FROM ${table.map(quote).join('.')}`;
    const rows = await select(query, { sql, values: [] }, ['Field', 'Type', 'Collation']);
    const types = new Map(rows.map((row) => [row.Field.toLowerCase(), columnType(row.Type, row.Collation)]));
    return (column) => types.get(column.toLowerCase());
  },
};
