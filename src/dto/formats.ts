import type { Declaration } from '../compiler/rule-set';
import { isParsedRule } from '../compiler/rule-set';
import type { ParsedRule } from '../definitions/definition';
import { parsedRule } from '../definitions/definition';
import { preparing } from '../extensions/preparing';
import { compileDateFormat } from '../values/dates';
import { isDate } from '../values/instant';
import { asText } from '../values/text';

/*
 * Parsing loses the spelling that two rules ask for: `decimal:2` makes 1.5 of '1.50', and a date has no format.
 * Data objects take parsed values in again, so they give the spelling back.
 */

export function dateFormatsOf(rules: readonly ParsedRule[]): string[] {
  return rules.flatMap(({ name, parameters }) => (name === 'date' || name === 'date_format' ? parameters : []));
}

/** A number as text with the zeros that `decimal` asks for, if it lacks any. */
export function padDecimal(value: unknown, rules: readonly ParsedRule[]): string | undefined {
  const least = Number(rules.find(({ name }) => name === 'decimal')?.parameters[0] ?? 0);
  const [whole, fraction = ''] = (typeof value === 'number' && asText(value)?.split('.')) || [];
  return whole !== undefined && fraction.length < least ? `${whole}.${fraction.padEnd(least, '0')}` : undefined;
}

/** A date as text in the format that the rules name, if they name one. */
export function formatDate(value: unknown, rules: readonly ParsedRule[], timezone: string): string | undefined {
  const [format] = isDate(value) ? dateFormatsOf(rules) : [];
  return format === undefined ? undefined : compileDateFormat(format).format(+(value as Date), timezone);
}

/** Lets a parsed number or date pass where its text would. */
export function acceptingParsed(declaration: Declaration): Declaration {
  const rules = declaration.rules
    .filter(isParsedRule)
    .filter(({ name }) => name === 'decimal' || name === 'date_format');
  if (rules.length === 0) return declaration;
  const toText = parsedRule('cast', {
    extensions: [preparing],
    compile: (_, { environment }) => ({
      prepare: (value) => padDecimal(value, rules) ?? formatDate(value, rules, environment.timezone) ?? value,
    }),
  });
  return { ...declaration, rules: [...declaration.rules, toText] };
}
