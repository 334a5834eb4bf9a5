import { RulepipeError } from '../errors';
import { warnOnce } from '../warnings';
import { NAMESPACES } from './element';
import { encodeName, indexOfForbidden } from './escape';

/** A name from the options is written as it is, so it may have a prefix. */
export function checkName(name: string): string {
  const parts = name.split(':');
  if (parts.length <= 2 && parts.every((part) => part === 'xmlns' || encodeName(part) === part)) return name;
  throw new RulepipeError(
    `"${name}" is not an XML name. Start with a letter, and use letters, digits, "-", "_" and ".".`,
  );
}

export function checkAttribute([name, value]: [string, string]): [string, string] {
  if (indexOfForbidden(String(value)) >= 0)
    throw new RulepipeError(`The attribute "${name}" has a character that XML cannot hold.`);
  return [checkName(name), String(value)];
}

/** Writes keys as names, with the prefixes that a document declares. */
export class Names {
  /** The namespace of each prefix. */
  private readonly namespaces = new Map([['xml', '']]);

  constructor(rootAttributes: ReadonlyMap<string, string>) {
    for (const [name, value] of rootAttributes)
      if (name.startsWith('xmlns:')) this.namespaces.set(name.slice(6), value);
  }

  /** Any other colon is escaped. A key from the data never becomes `xsi:nil` or the like, which would change a value. */
  of(key: string, isFromData = false): string {
    const [, prefix, localName] = /^([^:]+):(.+)$/s.exec(key) ?? [];
    if (prefix === undefined || localName === undefined) return encodeName(key);
    const namespace = this.namespaces.get(prefix);
    if (namespace === undefined && !isFromData && prefix !== 'xmlns') {
      warnOnce(`toXml escapes a prefix that is not declared. Add { 'xmlns:${prefix}': … } to its attributes.`);
    }
    const isBarred = isFromData && (namespace === NAMESPACES.xsi || prefix === 'xsi');
    return namespace === undefined || isBarred ? encodeName(key) : `${prefix}:${encodeName(localName)}`;
  }
}
