import type { Path } from '../paths/path';
import { readPath } from '../paths/path';
import type { Container, Key, Keyed } from '../values/containers';
import { isContainer, presentKeys, readKey, rowKeys, writeKey } from '../values/containers';
import type { CompiledRule } from './compiled-rule';
import type { Children, Field } from './field';
import { resolveBranches } from './field';
import { rowKey } from './rows';
import type { Run } from './run';

/** Whether a field's rules say anything of this value. Those from `sometimes()` do only where their condition holds. */
export function declares(declared: Field | undefined, value: unknown, run: Run): boolean {
  const field = resolveBranches(declared, run);
  return field !== undefined && (field.isDeclared || activeChildren(field, value, run) !== undefined);
}

/** A field's children, unless they all come from `sometimes()` and none applies. */
export function activeChildren({ children, template }: Field, value: unknown, run: Run): Children | undefined {
  if (!children?.areTentative) return children;
  if (children.named.some((child) => declares(child, readKey(value, child.key), run))) return children;
  for (const key of children.each && isContainer(value) ? rowKeys(value) : []) {
    run.keys[template.length] = rowKey(key, children, run);
    if (declares(children.each, readKey(value, key), run)) return children;
  }
  return undefined;
}

function wasGiven(path: Path, run: Run): boolean {
  const parent = readPath(run.input, path.slice(0, -1));
  return typeof parent === 'string' || readKey(parent, path.at(-1) as Key) !== undefined;
}

/** Keeps or rejects the keys that no rule names. */
export function handleUnknownKeys(field: Field, container: Container, output: Container, run: Run): void {
  const { each, byKey, named, unknownKeys, hasBackground, takesEveryKey } = field.children as Children;
  const depth = field.template.length;
  for (const key of takesEveryKey ? [] : presentKeys(container)) {
    if (run.halted) return;
    const value = (container as Keyed)[key];
    const child = byKey.get(key) ?? each;
    run.keys[depth] = Array.isArray(container) && `${+key}` === key ? +key : key;
    // React adds these to the form of a server action.
    if (!child && depth === 0 && key.startsWith('$ACTION_')) continue;
    if (child && (!(child.branch || child.children?.areTentative) || declares(child, value, run))) continue;
    if (hasBackground || run.view.declares) {
      const path = run.fromRoot(run.locate([...field.template, depth]));
      if (run.view.declares?.(path) || (hasBackground && !wasGiven(path, run))) continue;
    }
    if (unknownKeys === 'keep') writeKey(output, key, value);
    else if (!named.some(({ steps }) => steps.some(({ check }) => check.claims === key))) {
      run.fail(field.engineRule('unknown_key') as CompiledRule, value);
    }
  }
}
