import { classesAt, inputChildOf, inputNames, kindOf, readScalar } from '../dto/guide';
import { childOf, type Field } from '../engine/field';
import { asBoolean } from '../values/booleans';
import { isPlainObject, type Keyed } from '../values/containers';
import { isNumeric } from '../values/decimal';
import { isBlank, isBlankText } from '../values/emptiness';
import { type Element, ITEM, TEXT } from './element';
import { Members, valueOfElement } from './members';

const isTextOnly = ({ attributes, children, text }: Element): boolean =>
  attributes.size === 0 && children.length === 0 && !isBlankText(text);

/** Whether an element has something that the rules of a row read. */
function fitsRow({ attributes, children }: Element, row: Field | undefined): boolean {
  const names = inputNames(row);
  return names.some((name) => attributes.has(name)) || children.some(({ name }) => names.includes(name));
}

/** Whether a lone element holds a list's rows, and is not itself the only row. */
function isWrapper(element: Element, row: Field | undefined): boolean {
  const { attributes, children, text, hint } = element;
  const [first] = children;
  if (hint) return hint === 'list';
  if (!isBlankText(text) || children.some(({ name }) => name !== first?.name)) return false;
  const kind = kindOf(row);
  if (kind !== 'record' && kind !== 'list') return true;
  if (children.some(isTextOnly) && !inputNames(row).includes(TEXT)) return false;
  if (!first && attributes.size > 0 && classesAt(row).some(({ mapInput }) => mapInput.convert)) return false;
  if (!fitsRow(element, row)) return true;
  const member = kindOf(first && inputChildOf(row, first.name));
  return (member === 'scalar' || member === 'any') && children.some((child) => fitsRow(child, row));
}

/** Where the rules allow a list or a record, it is a list if its children repeat, or are named as its rows. */
function looksLikeList({ name, children, hint }: Element): boolean {
  if (hint) return hint === 'list';
  const [first, second] = children;
  if (!first || children.some((child) => child.name !== first.name)) return false;
  const isSingular = name.toLowerCase().startsWith(first.name.toLowerCase().replace(/(?<=.)y$/, ''));
  return second !== undefined || first.name === ITEM || isSingular;
}

function rowsOf(value: unknown, field: Field | undefined): unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value === 'string') return isBlankText(value) ? [] : [value];
  const element = Members.elementOf(value);
  return element && isWrapper(element, childOf(field, '0')) ? element.children.map(valueOfElement) : [value];
}

/** An empty element usually stands for no object, but a row cannot be left out. */
function reshapeRow(value: unknown, row: Field | undefined): unknown {
  return isBlank(value) && kindOf(row) === 'record' && !row?.nullable ? {} : reshapeXml(value, row);
}

function readHinted({ hint, text }: Element): unknown {
  if (hint === 'boolean') return asBoolean(text.trim()) ?? text;
  return hint === 'number' && isNumeric(text) ? Number(text) : text;
}

/** Gives what has been read the shape that a field's rules ask for. A nested class does so for its own fields. */
export function reshapeXml(value: unknown, field: Field | undefined): unknown {
  if (value === undefined || value === null) return value;
  const kind = kindOf(field);
  const element = Members.elementOf(value);
  const isList =
    kind === 'list' ||
    Array.isArray(value) ||
    (kind === 'array' ? typeof value === 'string' || (element && looksLikeList(element)) : element?.hint === 'list');
  if (isList) return rowsOf(value, field).map((row, at) => reshapeRow(row, childOf(field, String(at))));

  if (typeof value === 'string') {
    if (isBlankText(value) || !inputNames(field).includes(TEXT)) return readScalar(value, field);
    return reshapeXml({ [TEXT]: value }, field);
  }
  if (classesAt(field).length > 0 || !(element || isPlainObject(value))) return value;
  if (element?.children.length === 0 && element.hint !== 'record') {
    if (kind === 'scalar') return readScalar(element.text, field);
    if (kind === 'any' && element.hint) return readHinted(element);
  }
  const members = Object.entries(value as Keyed);
  return Object.fromEntries(members.map(([key, member]) => [key, reshapeXml(member, childOf(field, key))]));
}
