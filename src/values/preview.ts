import { isContainer, type Keyed } from './containers';
import { isFile } from './emptiness';
import { isDate } from './instant';

const LENGTH = 100;
/** Enough UTF-16 units for `LENGTH` code points and one more. */
const UNITS = 2 * LENGTH + 1;

function describe(value: unknown): string {
  if (isFile(value)) return value.name ?? '';
  if (isDate(value)) return new Date(value).toISOString();
  const opaque = typeof value === 'function' || (typeof value === 'object' && value !== null);
  return opaque ? Object.prototype.toString.call(value) : String(value);
}

/** Appends JSON, and gives up once there is enough of it: a cycle or a huge value costs no more than a small one. */
function appendJson(json: string, value: unknown): string {
  if (!isContainer(value)) {
    const quoted = typeof value === 'string' || (typeof value === 'object' && value !== null);
    return json + (quoted ? JSON.stringify(describe(value).slice(0, UNITS)) : describe(value ?? null));
  }
  const isList = Array.isArray(value);
  let text = json + (isList ? '[' : '{');
  let comma = '';
  for (const key of isList ? value.keys() : Object.keys(value)) {
    if (text.length > UNITS) break;
    text = appendJson(isList ? text + comma : `${appendJson(text + comma, key)}:`, (value as Keyed)[key]);
    comma = ',';
  }
  return text + (isList ? ']' : '}');
}

/** A value that a message can show later, and that shares nothing with the data. */
export function detach(value: unknown): unknown {
  return (typeof value === 'object' && value !== null) || typeof value === 'function' ? preview(value) : value;
}

/** A value as a message shows it: at most 100 characters, and JSON for a container. */
export function preview(value: unknown): string {
  const text = isContainer(value) ? appendJson('', value) : value === undefined ? '' : describe(value);
  return text.length <= LENGTH ? text : [...text.slice(0, UNITS)].slice(0, LENGTH).join('');
}
