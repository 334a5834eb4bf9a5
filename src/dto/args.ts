import type { Field } from '../engine/field';
import { nestForm } from '../paths/form';
import { asBoolean } from '../values/booleans';
import { isRecord } from '../values/containers';
import { holdsOnlyClasses, withTagApplied } from './alternatives';
import { inputChildOf, inputNames } from './keys';
import { isBoolean, kindOf, readScalar } from './shape';

/** A negative number and a lone dash are values. */
const OPTION = /^(?:--|-(?![\d.]))([^=]+)(?:=(.*))?$/s;

const squash = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();

interface Target {
  /** As a form would name it. */
  readonly name: string;
  readonly field: Field | undefined;
  readonly isDeclared: boolean;
}

/** `dry-run` finds `dry_run` or `dryRun`. */
function findTarget(option: string, root: Field): Target {
  let field: Field | undefined = root;
  let isDeclared = true;
  const keys = option.split('.').map((written) => {
    const names = inputNames(field);
    const key = names.includes(written) ? written : names.find((name) => squash(name) === squash(written));
    isDeclared &&= key !== undefined || field?.children?.each !== undefined;
    field = inputChildOf(field, key ?? written);
    return key ?? written;
  });
  return { name: keys.map((key, at) => (at === 0 ? key : `[${key}]`)).join(''), field, isDeclared };
}

function takesAsValue(next: string | undefined, field: Field | undefined): next is string {
  if (next === undefined || OPTION.test(next)) return false;
  return !isBoolean(field) || asBoolean(next) !== undefined;
}

/** Command-line options as nested data. A repeated option gives a list. Arguments that are no options are dropped. */
export function parseArgs(argv: readonly string[], root: Field): unknown {
  const args = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
  const values = new Map<string, unknown[]>();
  const add = ({ name }: Target, value: unknown): unknown => values.get(name)?.push(value) ?? values.set(name, [value]);
  for (const [at, arg] of args.entries()) {
    const [, option, inline] = OPTION.exec(arg) ?? [];
    if (option === undefined) continue;
    const target = findTarget(option, root);
    const next = args[at + 1];
    if (inline !== undefined) add(target, inline);
    else if (!target.isDeclared && option.startsWith('no-')) add(findTarget(option.slice(3), root), false);
    else add(target, takesAsValue(next, target.field) ? next : true);
  }
  return nestForm([...values].map(([name, given]) => [name, given.length > 1 ? given : given[0]]));
}

/** As in a form, a list takes every value, even one, and any other field takes the last. */
export function reshapeArgs(value: unknown, declared: Field | undefined): unknown {
  const field = withTagApplied(declared, value);
  if (value === undefined || !field || holdsOnlyClasses(field)) return value;
  if (isRecord(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, child]) => [key, reshapeArgs(child, inputChildOf(field, key))]),
    );
  }
  const kind = kindOf(field);
  if (kind === 'list' || kind === 'array') {
    return [value].flat().map((row, at) => reshapeArgs(row, inputChildOf(field, String(at))));
  }
  const last: unknown = Array.isArray(value) ? value.at(-1) : value;
  return typeof last === 'string' ? readScalar(last, field) : last;
}
