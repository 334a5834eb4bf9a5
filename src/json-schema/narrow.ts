import { all, choose, keywords, negate, some, type Verdict } from './logic';
import { among, type JsonType } from './verdicts';

/** The keywords that speak of one type, and pass every other. */
const KEYWORDS_OF_TYPE = {
  string: /^(?:(?:min|max)Length|pattern|format|content[A-Z]\w+)$/,
  number: /^(?:minimum|maximum|exclusiveM(?:in|ax)imum|multipleOf)$/,
  array: /^(?:items|contains|\w+(?:Items|Contains))$/,
  object: /^(?:properties|required|propertyNames|\w+Properties|dependent\w+)$/,
};

function appliesTo(keyword: string, type: JsonType): boolean {
  return Object.entries(KEYWORDS_OF_TYPE).every(([other, names]) => other === type || !names.test(keyword));
}

function hasType(declared: unknown, type: JsonType): Verdict {
  const types = [declared ?? type].flat();
  return types.includes(type) || (type === 'number' && types.includes('integer') && { type: 'integer' });
}

function exactlyOne(options: readonly Verdict[]): Verdict {
  return some(options.map((_, chosen) => all(options.map((option, at) => (at === chosen ? option : negate(option))))));
}

/** What a schema asks of a value that is known to have this type. */
export function narrow(schema: Verdict, type: JsonType): Verdict {
  if (typeof schema === 'boolean') return schema;
  const { type: declared, enum: values, const: value, allOf = [], anyOf, oneOf, not, ...others } = schema;
  const { if: condition, then: whenTrue = true, else: whenFalse = true, ...plain } = others;
  const inner = (subschema: unknown): Verdict => narrow(subschema as Verdict, type);
  return all([
    hasType(declared, type),
    values === undefined || among(values as unknown[])[type],
    value === undefined || among([value])[type],
    keywords(Object.fromEntries(Object.entries(plain).filter(([keyword]) => appliesTo(keyword, type)))),
    ...(allOf as unknown[]).map(inner),
    anyOf === undefined || some((anyOf as unknown[]).map(inner)),
    oneOf === undefined || exactlyOne((oneOf as unknown[]).map(inner)),
    not === undefined || negate(inner(not)),
    condition === undefined || choose(inner(condition), inner(whenTrue), inner(whenFalse)),
  ]);
}
