import { classesAt, holdsOnlyClasses, withTagApplied } from '../dto/alternatives';
import { childFieldOf, inputChildOf, inputNames } from '../dto/keys';
import type { ClassMetadata } from '../dto/metadata';
import { kindOf, readScalar } from '../dto/shape';
import type { Field } from '../engine/field';
import { ownTagOf } from '../engine/field';
import type { Path } from '../paths/path';
import { asBoolean } from '../values/booleans';
import { isPlainObject, type Keyed } from '../values/containers';
import { isNumeric } from '../values/decimal';
import { isBlank, isBlankText } from '../values/emptiness';
import { type Element, TEXT } from './element';
import { Members } from './members';
import { looksLikeList, rowsOf } from './rows';
import { Matches } from './select';

/** The paths that a field's rules, and the mappings of its classes, read from its element. */
export function pathsReadBy(field: Field | undefined, classes: readonly ClassMetadata[] = classesAt(field)): Path[] {
  const mapped = classes.flatMap(({ mapInput }) => mapInput.moves.map(({ from }) => from));
  return [...inputNames(field).map((name) => [name]), ...mapped];
}

/** An empty element usually stands for no object, but a row cannot be left out. */
function reshapeRow(value: unknown, row: Field | undefined): unknown {
  return isBlank(value) && kindOf(row) === 'record' && !row?.nullable ? {} : reshapeXml(value, row);
}

function readHinted({ hint, text }: Element): unknown {
  if (hint === 'boolean') return asBoolean(text.trim()) ?? text;
  return hint === 'number' && isNumeric(text) ? Number(text) : text;
}

function isList(value: unknown, field: Field | undefined): boolean {
  const kind = kindOf(field);
  const element = Members.elementOf(value);
  if (kind === 'list' || Array.isArray(value)) return true;
  return kind === 'array'
    ? typeof value === 'string' || (element !== undefined && looksLikeList(element))
    : element?.hint === 'list';
}

function reshapeRows(rows: readonly unknown[], field: Field | undefined): unknown {
  // Rules for named members would find none in a list, and pass. They refuse what is no container at all.
  if (kindOf(field) === 'record' && !field?.shape && classesAt(field).length === 0) return new Set(rows);
  return rows.map((row, at) => reshapeRow(row, childFieldOf(field, String(at))));
}

function reshapeRecord(value: object, declared: Field | undefined): unknown {
  if (declared && ownTagOf(declared) === undefined && holdsOnlyClasses(declared)) return value;
  const field = withTagApplied(
    declared,
    Members.readBy(value, () => inputNames(declared).map((name) => [name])),
  );
  const members = field ? Members.readBy(value, () => pathsReadBy(field)) : value;
  if (field && holdsOnlyClasses(field)) return members;

  return Object.fromEntries(
    Object.entries(members as Keyed).map(([key, member]) => [key, reshapeXml(member, inputChildOf(field, key))]),
  );
}

/** Gives what has been read the shape that a field's rules ask for. A nested class does so for its own fields. */
export function reshapeXml(value: unknown, field: Field | undefined): unknown {
  if (value === undefined || value === null) return value;
  if (value instanceof Matches) {
    return reshapeRows(
      value.groups.flatMap((group) => (isList(group, field) ? rowsOf(group, field) : [group])),
      field,
    );
  }
  if (isList(value, field)) return reshapeRows(rowsOf(value, field), field);
  if (typeof value === 'string') {
    if (isBlankText(value) || !inputNames(field).includes(TEXT)) return readScalar(value, field);
    return reshapeXml({ [TEXT]: value }, field);
  }
  const element = Members.elementOf(value);
  if (element && element.hint !== 'record') {
    const kind = kindOf(field);
    // Children with no text around them are members, and no markup in a text.
    const isText = element.children.length === 0 || !isBlankText(element.text);
    if (kind === 'scalar' && isText) return readScalar(element.allText, field);
    if (kind === 'any' && element.hint && element.children.length === 0) return readHinted(element);
  }
  return element || isPlainObject(value) ? reshapeRecord(value, field) : value;
}
