import { toHex } from '../../values/bytes';
import { isIpv4, isIpv6, isMacAddress } from '../../values/formats/network';
import { day, utcTime, wallTime } from '../date-spellings';
import { atMost, type ColumnType, type Comparison, type Dialect, enclose } from '../dialect';
import { select } from '../driver';
import { decimal, float, integer, matching, type Spelling, text, textInHex, textThat, timeOfDay } from '../spellings';

/** A domain gives way to its base type, so that its constraints cannot raise. An unknown table has no rows. */
const COLUMNS = `WITH RECURSIVE typed (name, type, modifier) AS (
  SELECT attname, atttypid, atttypmod FROM pg_catalog.pg_attribute
  WHERE attrelid = to_regclass($1::text) AND NOT attisdropped
  UNION ALL
  SELECT name, typbasetype, typtypmod FROM typed JOIN pg_catalog.pg_type t ON t.oid = type WHERE typtype = 'd'
)
SELECT name::text, t.oid::text AS oid, nspname::text AS schema, typname::text AS type, typcategory::text AS category,
  modifier::text, (SELECT json_agg(enumlabel)::text FROM pg_catalog.pg_enum WHERE enumtypid = t.oid) AS labels
FROM typed JOIN pg_catalog.pg_type t ON t.oid = type JOIN pg_catalog.pg_namespace n ON n.oid = typnamespace
WHERE typtype <> 'd'`;

const FIELDS = ['name', 'oid', 'schema', 'type', 'category', 'modifier', 'labels'] as const;
type Description = Record<(typeof FIELDS)[number], string>;

const STRING_CATEGORY = 'S';
const ENUM_CATEGORY = 'E';
/** The modifier of `varchar(n)` is `n` and this. */
const LENGTH_HEADER = 4;

/** The planner takes any JSON array to have this many rows, and would scan a table to look up a single value. */
const ASSUMED_ROWS = 100;

function isInet(written: string): boolean {
  const [, address = '', bits = 0] = /^([^/]+)(?:\/(0|[1-9]\d*))?$/.exec(written) ?? [];
  return isIpv4(address) ? +bits <= 32 : isIpv6(address) && +bits <= 128;
}

function builtInSpelling(type: string): Spelling | undefined {
  const spellings: Record<string, Spelling> = {
    int2: integer(16),
    int4: integer(32),
    int8: integer(64),
    numeric: decimal(),
    float4: float(32),
    float8: float(64),
    bool: matching(/^(?:[01tfyn]|true|false|yes|no|on|off)$/i),
    uuid: matching(/^(?:(?:[\da-f]{4}-?){7}[\da-f]{4}|\{(?:[\da-f]{4}-?){7}[\da-f]{4}\})$/i),
    date: day,
    time: timeOfDay,
    timestamp: wallTime,
    timestamptz: utcTime('Z'),
    inet: textThat(isInet),
    macaddr: textThat(isMacAddress),
  };
  return spellings[type];
}

/** `?` and `$` are written as escapes, so that no client can take them for placeholders. */
function quote(name: string): string {
  const quoted = enclose(name, '"');
  if (!/[?$]/.test(name)) return quoted;
  return `U&${quoted.replace(/[?$\\]/g, (mark) => `\\00${mark.charCodeAt(0).toString(16)}`)}`;
}

/** A `CASE` with an untyped branch turns a domain into its base type. The planner drops it, so an index still serves. */
function asBaseType(expression: string): string {
  return `CASE WHEN true THEN ${expression} END`;
}

/** The type goes unnamed and its labels are read each time: each tenant's schema has its own, and labels get added. */
const ENUM: ColumnType = {
  name: 'enum',
  spell: text,
  cast: (value, sample) =>
    `(SELECT label FROM unnest(enum_range(${asBaseType(sample)})) AS label WHERE label::text = ${value})`,
  read: asBaseType,
};

const BYTEA: Comparison = {
  // `\x6162` is how PostgreSQL prints and reads bytes.
  spell: (value) => matching(/^\\x(?:[\da-f]{2})*$/i)(value)?.slice(2) ?? textInHex(value),
  spellBytes: toHex,
  cast: (value) => `decode(${value}, 'hex')`,
};

function comparison({ schema, type, category }: Description): Comparison {
  const isBuiltIn = schema === 'pg_catalog';
  if (isBuiltIn && type === 'bytea') return BYTEA;
  const spell = category === STRING_CATEGORY ? text : isBuiltIn && builtInSpelling(type);
  // With no length or precision, a cast neither cuts nor rounds.
  if (spell) return { spell, cast: (value) => `${value}::${quote(schema)}.${quote(type)}` };
  // There is no telling which texts another type accepts, but each of its values can be printed.
  return { spell: text, cast: (value) => value, read: (column) => `${column}::text` };
}

function columnType(column: Description): ColumnType {
  if (column.category === ENUM_CATEGORY)
    return { ...ENUM, allows: (label) => JSON.parse(column.labels || '[]').includes(label) };
  const hasLength = /^(?:varchar|bpchar)$/.test(column.type) && +column.modifier > LENGTH_HEADER;
  return {
    ...comparison(column),
    name: column.schema === 'pg_catalog' ? column.type : `${column.schema}.${column.type}`,
    allows: hasLength ? atMost(+column.modifier - LENGTH_HEADER) : undefined,
    hasChanged: (sample) => `pg_typeof(${asBaseType(sample)})::oid <> '${Number(column.oid)}'`,
  };
}

export const postgres: Dialect = {
  quote,
  unpack(position, count) {
    const rows = `json_to_recordset($${position}::text::json) AS sent (n int, v text, id text)`;
    return count < ASSUMED_ROWS ? `(SELECT * FROM ${rows} LIMIT ${count}) AS sent` : rows;
  },
  async describe(table, query) {
    // `to_regclass` reads quotes, but no escapes.
    const name = table.map((part) => enclose(part, '"')).join('.');
    const rows = await select(query, { sql: COLUMNS, values: [name] }, FIELDS);
    const types = new Map(rows.map((row) => [row.name, columnType(row)]));
    return (column) => types.get(column);
  },
};
