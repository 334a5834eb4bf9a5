import en from '../../lang/en.json';
import type { Extension } from '../compiler/extension';
import { parsedRule } from '../definitions/definition';
import { optionIn, Site } from '../definitions/site';
import { CompiledRule, claimedKey } from '../engine/compiled-rule';
import type { Children, Field } from '../engine/field';
import type { Run } from '../engine/run';
import { declares } from '../engine/tentative';
import type { Path } from '../paths/path';
import { readPath, WILDCARD } from '../paths/path';
import type { Container, Key, Keyed } from '../values/containers';
import { presentKeys, readKey, writeKey } from '../values/containers';
import { isTentative } from './branching';
import { withoutHiddenDefaults } from './hidden-defaults';

function wasGiven(path: Path, run: Run): boolean {
  const parent = readPath(run.input, path.slice(0, -1));
  return typeof parent === 'string' || readKey(parent, path.at(-1) as Key) !== undefined;
}

/** With `hasBackground`, a key may come from the default of a field that `pick` or `omit` left out. */
function handleUnknownKeys(
  field: Field,
  container: Container,
  output: Container,
  run: Run,
  hasBackground?: boolean,
): void {
  const { each, byKey, named, unknownKeys, unknownKeyRule } = field.children as Children;
  const depth = field.template.length;
  for (const key of presentKeys(container)) {
    if (run.halted) return;
    let value = (container as Keyed)[key];
    const child = byKey.get(key) ?? each;
    run.keys[depth] = Array.isArray(container) && `${+key}` === key ? +key : key;
    // React adds these to the form of a server action.
    if (!child && depth === 0 && key.startsWith('$ACTION_')) continue;
    if (child && (!(child.branch || child.children?.areTentative) || declares(child, value, run))) continue;
    const place = (): Path => run.locate([...field.template, depth]);
    if (run.view.companionsAt?.(place()).length) continue;
    if (hasBackground) {
      const path = run.fromRoot(place());
      if (!wasGiven(path, run)) continue;
      value = withoutHiddenDefaults(value, path, run);
    }
    if (unknownKeys === 'keep') writeKey(output, key, value);
    else if (!named.some(({ steps }) => steps.some((rule) => claimedKey(rule) === key))) {
      run.fail(unknownKeyRule as CompiledRule, value);
    }
  }
}

/** For the `unknownKeys` option: keeps or rejects the keys that no rule names. */
export const handlingUnknownKeys: Extension = (field, { all, site, setting }) => {
  const { children, template } = field;
  const unknownKeys = children && optionIn(site.scopes, 'unknownKeys');
  if (!unknownKeys || unknownKeys === 'strip') return;
  children.unknownKeys = unknownKeys;
  const depth = template.length;
  const takesEveryKey = all.some(
    (one) => one.appliesTo[depth] === WILDCARD && (children.areTentative || !isTentative(one)),
  );
  // An unknown key is reported at that key, after the fields beside it.
  const rank = setting.rowRank ?? all.reduce((last, one) => Math.max(last, one.rank), 0);
  const keySite = new Site([...template, depth], site.pattern, site.scopes, rank);
  children.unknownKeyRule = new CompiledRule(parsedRule('unknown_key', { english: en.unknown_key }), keySite);
  const hasBackground = setting.background !== undefined;
  children.handleUnknownKeys = takesEveryKey
    ? undefined
    : (holder, container, output, run) => handleUnknownKeys(holder, container, output, run, hasBackground);
};
