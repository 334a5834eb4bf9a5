import { toHex } from '../../values/bytes';
import { type ColumnType, type Dialect, enclose } from '../dialect';
import { flagOf, text } from '../spellings';

/** Any column holds any value, and converts what it is compared with as it would on storing it. */
const ANY: ColumnType = {
  name: 'any',
  spell(value) {
    const isNumber = typeof value === 'number' || typeof value === 'boolean';
    return isNumber ? Number(value) : text(value);
  },
  // The brackets tell bytes from text.
  spellBytes: (bytes) => [toHex(bytes)],
  cast: (value) => value,
  alsoMatches(column, value) {
    const flag = flagOf(value);
    return flag === undefined ? undefined : `(typeof(${column}) = 'integer' AND ${column} = ${flag})`;
  },
};

/** `unhex` came with SQLite 3.41, so it is named only where it is needed. */
function extract(field: string, hasBytes: boolean): string {
  const plain = `json_extract(value, '$.${field}')`;
  return hasBytes ? `coalesce(unhex(json_extract(value, '$.${field}[0]')), ${plain})` : plain;
}

export const sqlite: Dialect = {
  quote: (name) => enclose(name, '"'),
  unpack(_position, _count, hasBytes) {
    const fields = ['n', 'v', 'id'].map((field) => `${extract(field, hasBytes)} AS ${field}`);
    // An offset keeps this out of the outer query, which would parse the JSON again for each row that it compares.
    return `(SELECT ${fields.join(', ')} FROM json_each(?) LIMIT -1 OFFSET 0)`;
  },
  unknownName: /no such table: |no such column: kept\.(.+)/,
  describe: async () => () => ANY,
};
