import { defineKey } from '../values/containers';
import { isBlankText } from '../values/emptiness';
import { type Element, TEXT } from './element';

/**
 * An element as a mapping reads it: attributes and children by name, with a list for a name that is repeated.
 * It remembers the element, from which the rules later take what they need.
 */
export class Members {
  readonly #element: Element;

  constructor(element: Element) {
    this.#element = element;
    const groups = new Map<string, unknown[]>();
    for (const child of element.children) {
      if (!groups.has(child.name)) groups.set(child.name, []);
      groups.get(child.name)?.push(valueOfElement(child));
    }
    for (const [name, value] of element.attributes) defineKey(this, name, value);
    for (const [name, values] of groups) defineKey(this, name, values.length > 1 ? values : values[0]);
    if (!isBlankText(element.text)) defineKey(this, TEXT, element.text);
  }

  static elementOf(value: unknown): Element | undefined {
    return typeof value === 'object' && value !== null && #element in value ? value.#element : undefined;
  }
}

export function valueOfElement(element: Element): Members | string | null {
  const { isNil, hint, attributes, children, text } = element;
  if (isNil) return null;
  return hint || attributes.size > 0 || children.length > 0 ? new Members(element) : text;
}
