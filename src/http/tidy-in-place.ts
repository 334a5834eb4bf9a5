import { isContainer, type Key, type Keyed } from '../values/containers';
import { type Tidying, tidy } from '../values/tidy';

/** As `tidy`, for data that was parsed for this request alone. A copy would cost several times the parsing. */
export function tidyInPlace(root: unknown, tidying: Tidying): unknown {
  const waiting = isContainer(root) ? [root] : [];
  const visit = (container: object, key: Key): void => {
    const value = (container as Keyed)[key];
    // The key is the container's own, so even `__proto__` is safe to assign.
    if (typeof value === 'string') (container as Keyed)[key] = tidy(value, tidying, key);
    else if (isContainer(value)) waiting.push(value);
  };
  for (let container = waiting.pop(); container; container = waiting.pop()) {
    if (Array.isArray(container)) for (let at = 0; at < container.length; at++) visit(container, at);
    else for (const key of Object.keys(container)) visit(container, key);
  }
  return root;
}
