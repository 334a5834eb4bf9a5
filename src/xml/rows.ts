// XML has no lists. Rows are repeated elements or the children of a wrapper, and one element alone may be either.

import { alternativesOf, classesAt } from '../dto/alternatives';
import { childFieldOf, inputChildOf, inputNames } from '../dto/keys';
import { kindOf } from '../dto/shape';
import type { Field } from '../engine/field';
import { isBlankText } from '../values/emptiness';
import { type Element, ITEM, type Named, TEXT } from './element';
import { Members, valueOfElement } from './members';

const PLURAL = /[^isu]s$|list$/i;
const COUNT = /count|total|size|length/i;

const isTextOnly = ({ attributes, children, text }: Element): boolean =>
  attributes.length === 0 && children.length === 0 && !isBlankText(text);

/** Whether an element has something that the rules of a row read. */
function fitsRow({ attributes, children }: Element, row: Field | undefined): boolean {
  const names = inputNames(row);
  const isRead = ({ name, localName }: Named): boolean => names.includes(name) || names.includes(localName);
  return attributes.some(isRead) || children.some(isRead);
}

const requiresMember = ({ children }: Field): boolean =>
  Boolean(children?.named.some(({ rules }) => rules.some(({ definition }) => definition.role === 'required')));

/** Whether an element that has only attributes, and none that a row reads, stands for no rows at all. */
function isEmptyWrapper({ localName, attributes }: Element, row: Field): boolean {
  if (classesAt(row).some(({ mapInput }) => mapInput.convert)) return false;
  const countsNone = attributes.some(({ name, value }) => value === '0' && COUNT.test(name));
  return countsNone || PLURAL.test(localName) || kindOf(row) === 'list' || alternativesOf(row).every(requiresMember);
}

/** Whether a lone element holds a list's rows, and is not itself the only row. */
function isWrapper(element: Element, row: Field | undefined): boolean {
  const { attributes, children, text, hint } = element;
  const [first] = children;
  if (hint) return hint === 'list';
  if (!isBlankText(text) || children.some(({ name }) => name !== first?.name)) return false;
  const kind = kindOf(row);
  if (!row || (kind !== 'record' && kind !== 'list')) return true;
  if (children.some(isTextOnly) && !inputNames(row).includes(TEXT)) return false;
  if (!fitsRow(element, row)) return first !== undefined || attributes.length === 0 || isEmptyWrapper(element, row);
  const member = kindOf(first && (inputChildOf(row, first.name) ?? inputChildOf(row, first.localName)));
  return (member === 'scalar' || member === 'any') && children.some((child) => fitsRow(child, row));
}

/** Where the rules allow a list or a record, it is a list if its children repeat, or are named as its rows. */
export function looksLikeList({ localName, children, hint }: Element): boolean {
  if (hint) return hint === 'list';
  const [first, second] = children;
  if (!first || children.some((child) => child.name !== first.name)) return false;
  const isSingular = localName.toLowerCase().startsWith(first.localName.toLowerCase().replace(/(?<=.)y$/, ''));
  return second !== undefined || first.localName === ITEM || isSingular;
}

/** The rows of a list field, from what one parent holds under its name. */
export function rowsOf(value: unknown, field: Field | undefined): unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value === 'string') return isBlankText(value) ? [] : [value];
  const element = Members.elementOf(value);
  if (!element || !isWrapper(element, childFieldOf(field, '0'))) return [value];
  return element.children.map((child) => valueOfElement(child));
}
