import { type ColumnType, type Dialect, enclose } from '../dialect';
import { text } from '../spellings';

/** Any column holds any value, and converts what it is compared with as it would on storing it. */
const ANY: ColumnType = {
  spell(value) {
    const isNumber = typeof value === 'number' || typeof value === 'boolean';
    return isNumber ? Number(value) : text(value);
  },
  cast: (value) => value,
};

export const sqlite: Dialect = {
  quote: (name) => enclose(name, '"'),
  unpack() {
    const fields = ['n', 'v', 'id'].map((field) => `json_extract(value, '$.${field}') AS ${field}`);
    // An offset keeps this out of the outer query, which would parse the JSON again for each row that it compares.
    return `(SELECT ${fields.join(', ')} FROM json_each(?) LIMIT -1 OFFSET 0)`;
  },
  describe: async () => () => ANY,
};
