import type { Definition } from '../definitions/definition';
import type { RuleName } from './names';

/** Of the parameters that were written, those that Laravel reads. */
type Selection = (written: string[]) => string[];

const EMAIL_MODES = ['strict', 'dns', 'spoof', 'filter', 'filter_unicode'];

function firstIf(option: string): Selection {
  return ([first]) => (first?.trim() === option ? [option] : []);
}

function anyOf(...options: string[]): Selection {
  return (written) => options.filter((option) => written.includes(option));
}

const SELECTIONS: Partial<Record<RuleName, Selection>> = {
  integer: firstIf('strict'),
  numeric: firstIf('strict'),
  boolean: firstIf('strict'),
  alpha: firstIf('ascii'),
  alpha_num: firstIf('ascii'),
  alpha_dash: firstIf('ascii'),
  distinct: anyOf('strict', 'ignore_case'),
  image: anyOf('allow_svg'),
  date: () => [],
  uuid: (written) => (written.length === 1 ? written : []),
  // No mode, like an unknown one, means `rfc`.
  email: (written) =>
    (written.length > 0 ? written : ['rfc']).map((mode) => (EMAIL_MODES.includes(mode) ? mode : 'rfc')),
};

const takesAnyNumber = (names: readonly string[]): boolean => names.at(-1)?.startsWith('...') ?? false;

export function selectParameters(name: RuleName, { parameters = [] }: Definition, written: string[]): string[] {
  return SELECTIONS[name]?.(written) ?? (takesAnyNumber(parameters) ? written : written.slice(0, parameters.length));
}

/** Parameter names that let any number through. The count is checked once the ignored ones are gone. */
export function lenientNames(name: RuleName, { parameters = [] }: Definition): readonly string[] {
  // Comparisons would take a parameter named `format` for one.
  const read = name === 'date' ? [] : parameters;
  if (takesAnyNumber(read)) return read;
  const optional = read.map((one) => one.replace(/\??$/, '?'));
  // A message's plural goes by the last name, so the surplus shares it.
  return [...optional, `...${optional.at(-1) ?? 'ignored?'}`];
}
