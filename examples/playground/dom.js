/** Children that are strings become text, so nothing that a visitor types is ever read as markup. */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const TOKEN = /("(?:[^"\\\n]|\\.)*"?)(\s*:)?|(-?\d[\d.e+-]*|true|false|null)|[\s\S]/g;

function colour([text, string, colon, literal]) {
  if (colon) return [element('span', { className: 'key' }, string), colon];
  if (literal) return element('span', { className: 'literal' }, literal);
  if (!string) return text;
  const parts = string
    .split(/(\|)/)
    .map((part) => (part === '|' ? element('span', { className: 'pipe' }, part) : part));
  return element('span', { className: 'string' }, ...parts);
}

/** Past this, colouring would make typing slow. */
const MAX_COLOURED = 20_000;

/** Fills `target` with JSON text, coloured. The text may be unfinished. */
export function showJson(target, text) {
  target.replaceChildren(...(text.length > MAX_COLOURED ? [text] : [...text.matchAll(TOKEN)].flatMap(colour)));
}

/** A value as JSON, with each file described, and each innermost object on one line where that is short. */
export function toJson(value) {
  const describe = (_, part) => (part instanceof File ? `${part.name} (${part.size} bytes)` : part);
  return JSON.stringify(value, describe, 2).replace(/(?<=^ +)\{\n(?:.*[^[{\n]\n)+? +\}/gm, (object) => {
    const line = object.replace(/\n */g, ' ');
    return line.length <= 40 ? line : object;
  });
}

/** Wraps async work so that only the latest call's result is used. The earlier ones resolve to `undefined`. */
export function latestOnly(work) {
  let calls = 0;
  return async () => {
    const call = ++calls;
    const result = await work();
    return call === calls ? result : undefined;
  };
}
