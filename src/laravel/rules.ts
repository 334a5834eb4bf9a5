import type { Definition, RuleDefinition } from '../definitions/definition';
import { builtIn, DEFINITION } from '../definitions/definition';
import { checkParameterCount } from '../definitions/parameters';
import { builtInRules } from '../rules/built-in';
import { stringCheck } from '../rules/shared/text';
import { urlTest } from '../values/formats';
import { type Adapter, seenThrough } from './adapt';
import { conditionAsInPhp, listedAsInPhp, unlistedAsInPhp } from './matching';
import { LARAVEL_NAMES, type RuleName } from './names';
import { lenientNames, selectParameters } from './parameters';
import { printFloat } from './php';
import { SCHEMES } from './schemes';
import { comparedAsInPhp, sizedAsInPhp } from './sizes';

/** For a rule that reads a number's digits. `parse` converts what the rule saw, so its output passes the rule too. */
const printedAsInPhp: Adapter = (check) => seenThrough(printFloat, check);

/** `decimal` reads the digits too, but its number is output as it came. */
const placesAsInPhp: Adapter = (check) => ({ ...seenThrough(printFloat, check), convert: check.convert });

const withLaravelSchemes: Adapter = (check, schemes) =>
  schemes.length > 0 ? check : stringCheck(urlTest([], SCHEMES));

const ADAPTERS: readonly [Adapter, RuleName[]][] = [
  [sizedAsInPhp, ['min', 'max', 'size', 'between']],
  [comparedAsInPhp, ['gt', 'gte', 'lt', 'lte']],
  [listedAsInPhp, ['in']],
  [unlistedAsInPhp, ['not_in']],
  [conditionAsInPhp, ['required_if', 'required_unless', 'prohibited_if', 'prohibited_unless']],
  [conditionAsInPhp, ['present_if', 'present_unless', 'missing_if', 'missing_unless']],
  [conditionAsInPhp, ['exclude_if', 'exclude_unless', 'accepted_if', 'declined_if']],
  [printedAsInPhp, ['integer', 'multiple_of', 'digits', 'digits_between', 'min_digits', 'max_digits']],
  [printedAsInPhp, ['alpha_num', 'alpha_dash', 'regex', 'not_regex', 'date_format']],
  [printedAsInPhp, ['starts_with', 'ends_with', 'doesnt_start_with', 'doesnt_end_with']],
  [placesAsInPhp, ['decimal']],
  [withLaravelSchemes, ['url']],
];

/** The built-in rule, given only the parameters that Laravel reads, and with its check adapted. */
function asInLaravel(name: RuleName): RuleDefinition {
  const definition = (builtInRules[name] as RuleDefinition)[DEFINITION] as Definition;
  const [adapt] = ADAPTERS.find(([, names]) => names.includes(name)) ?? [];
  return builtIn(name, definition.english, {
    ...definition,
    parameters: lenientNames(name, definition),
    compile(written, field) {
      const parameters = selectParameters(name, definition, written);
      checkParameterCount({ ...field.parsed, definition, parameters });
      const check = definition.compile?.(parameters, field) ?? {};
      return adapt?.(check, parameters, field) ?? check;
    },
  });
}

/** Each of Laravel's rules, by name. */
export const laravelRules: ReadonlyMap<string, RuleDefinition> = new Map(
  LARAVEL_NAMES.map((name) => [name, asInLaravel(name)]),
);
