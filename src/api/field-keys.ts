import type { Field, Renaming } from '../engine/field';
import type { FieldGuide } from '../engine/form-guide';
import { guideFor } from '../engine/form-guide';
import { parsePath } from '../paths/path';

/** A class that is reached through `rule.lazy` is found only by following the key. */
function renamingAlong(root: Field, key: string): Renaming | undefined {
  let guide: FieldGuide | undefined = guideFor(root);
  for (const name of parsePath(key).slice(0, -1)) {
    if (!guide || guide.renaming) break;
    guide = guide.child(String(name));
  }
  return guide?.renaming;
}

/** The fields that a caller's key may mean. It may be an input's name, such as `items[0][qty]` or `tags[]`. */
export function fieldKeysOf(root: Field, key: string): string[] {
  const withDots = key.replace(/\[([^[\]]*)\]/g, (_, inner: string) => inner && `.${inner}`);
  return [...new Set([key, withDots])].map((name) => renamingAlong(root, name)?.fieldKey(root, name) ?? name);
}
