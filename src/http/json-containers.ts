// Two bytes of JSON make an object of 56, and each copy and each output makes another. So their number is bounded too.
import { isPlainObject } from '../values/containers';
import { tooManyContainers } from './answers';
import { type BodyLimits, maxContainers } from './limits';

const [QUOTE, BACKSLASH, OPEN_LIST, OPEN_OBJECT] = [0x22, 0x5c, 0x5b, 0x7b];

/** Refuses JSON of too many objects and lists, before any is made. */
export function checkJsonText(text: string, limits: BodyLimits): void {
  const limit = maxContainers(limits);
  if (text.length <= 2 * limit) return;
  let count = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) isInString = !isInString;
    else if (isInString) at += code === BACKSLASH ? 1 : 0;
    else if ((code === OPEN_LIST || code === OPEN_OBJECT) && ++count > limit) throw tooManyContainers(limit);
  }
}

/** The same for what another parser has made. Middleware may have added a cycle since, so each counts once. */
export function checkParsedJson(root: unknown, limits: BodyLimits): void {
  const limit = maxContainers(limits);
  const found = new Set<object>();
  const add = (value: unknown): void => {
    if ((Array.isArray(value) || isPlainObject(value)) && found.add(value).size > limit) throw tooManyContainers(limit);
  };
  add(root);
  // The loop reaches what is added during it.
  for (const container of found) (Array.isArray(container) ? container : Object.values(container)).forEach(add);
}
