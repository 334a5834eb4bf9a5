const HEX_COLOR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
// Before padding come only the digits whose spare bits are zero.
const BASE64_ENDING = /^[^=]{2}(?:[^=]{2}|[AEIMQUYcgkosw048]=)$|^[^=][AQgw]==$/;
const MAX_JSON_DEPTH = 511;

/** `#` and 3, 4, 6 or 8 hexadecimal digits. */
export function isHexColor(text: string): boolean {
  return HEX_COLOR.test(text);
}

/** Base64 exactly as an encoder writes it: the standard alphabet, padded, on one line. */
export function isBase64(text: string): boolean {
  return text.length % 4 === 0 && BASE64_ENDING.test(text.slice(-4)) && !/[^A-Za-z\d+/=]|=[^=]/.test(text);
}

/** JSON text that PHP would read: at most 511 levels deep, with no escape for half a surrogate pair. */
export function isJson(text: string): boolean {
  if (isTooDeep(text)) return false;
  try {
    JSON.parse(text);
  } catch {
    return false;
  }
  return !hasLoneSurrogateEscape(text);
}

function isTooDeep(json: string): boolean {
  if (json.length <= MAX_JSON_DEPTH) return false;
  let depth = 0;
  let inString = false;
  for (let index = 0; index < json.length && depth <= MAX_JSON_DEPTH; index++) {
    const char = json[index];
    if (char === '\\') index++;
    else if (char === '"') inString = !inString;
    else if (!inString && (char === '[' || char === '{')) depth++;
    else if (!inString && (char === ']' || char === '}')) depth--;
  }
  return depth > MAX_JSON_DEPTH;
}

function hasLoneSurrogateEscape(json: string): boolean {
  const surrogate = /\\ud[89a-f]/i;
  return surrogate.test(json) && surrogate.test(json.replace(/\\\\|\\ud[89ab]..\\ud[c-f]/gi, ''));
}
