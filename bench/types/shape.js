/** The same fields as a rule string, in Zod, and as the parsed type. */
const KINDS = [
  (n) => [`required|string|max:${n + 10}`, `z.string().max(${n + 10})`, ': string'],
  (n) => [`required|integer|min:${n}`, `z.coerce.number().int().min(${n})`, ': number'],
  () => ['nullable|email', 'z.email().nullish()', '?: string | null'],
  (n) => [`required|in:a${n},b${n}`, `z.enum(['a${n}', 'b${n}'])`, `: 'a${n}' | 'b${n}'`],
  () => ['boolean', 'z.boolean().optional()', '?: boolean'],
  () => ['required|date', 'z.coerce.date()', ': Date'],
  () => ['required|regex:/^(a|b)+$/', 'z.string().regex(/^(a|b)+$/)', ': string'],
  () => ['url', 'z.url().optional()', '?: string'],
];

const BRANCHES = 6;
const LEVELS = 5;

/** 200 fields in 25 objects of 8: the root, and six chains of four below it. The third level is a list's rows. */
export function largeShape() {
  const rules = [];
  let count = 0;

  function object(prefix, level) {
    const members = KINDS.map((kind) => {
      const key = `field${++count}`;
      const [rule, zod, type] = kind(count);
      rules.push(`'${prefix}${key}': '${rule}'`);
      return { zod: `${key}: ${zod}`, type: `${key}${type}` };
    });
    for (let branch = 0; level < LEVELS && branch < (level === 1 ? BRANCHES : 1); branch++) {
      const key = `group${count}`;
      const isList = level === 2;
      if (isList) rules.push(`'${prefix}${key}': 'required|list'`);
      const { zod, type } = object(`${prefix}${key}.${isList ? '*.' : ''}`, level + 1);
      members.push({
        zod: `${key}: ${isList ? `z.array(${zod})` : zod}`,
        type: `${key}: ${type}${isList ? '[]' : ''}`,
      });
    }
    return {
      zod: `z.object({ ${members.map(({ zod }) => zod).join(', ')} })`,
      type: `{ ${members.map(({ type }) => type).join('; ')} }`,
    };
  }

  return { ...object('', 1), rules: `{ ${rules.join(', ')} }`, count };
}

/** 100 schemas of 15 fields, no two alike, with a nested object and a list of rows in each. */
export function manyShapes() {
  let count = 0;
  return Array.from({ length: 100 }, (_, shape) => {
    const rules = ["owner: 'required'", `rows${shape}: 'required|list'`];
    const group = (prefix, size) => {
      const fields = Array.from({ length: size }, () => [
        `field${++count}`,
        ...KINDS[count % KINDS.length](count % 97),
      ]);
      rules.push(...fields.map(([key, rule]) => `'${prefix}${key}': '${rule}'`));
      return [fields.map(([key, , one]) => `${key}: ${one}`), fields.map(([key, , , one]) => key + one)];
    };
    const [own, nested, row] = [group('', 7), group('owner.', 3), group(`rows${shape}.*.`, 3)];
    const zod = [own[0], `owner: z.object({ ${nested[0]} })`, `rows${shape}: z.array(z.object({ ${row[0]} }))`];
    const type = [own[1], `owner: { ${nested[1]} }`, `rows${shape}: { ${row[1]} }[]`];
    return { rules: `{ ${rules} }`, zod: `z.object({ ${zod} })`, type: `{ ${type} }` };
  });
}
