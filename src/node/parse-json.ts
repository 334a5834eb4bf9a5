import { LanguageError } from '../errors';
import { parseLanguageFile } from '../messages/language';

const isUnexpectedToken = (error: unknown): error is Error => /^SyntaxError: Unexpected token/.test(String(error));

function hasUnexpectedToken(json: string): boolean {
  try {
    JSON.parse(json);
    return false;
  } catch (error) {
    return isUnexpectedToken(error);
  }
}

/** V8 gives no position for an unexpected token. Its line is the first at which the text so far has one. */
export function parseJson(text: string, origin: string): unknown {
  try {
    return parseLanguageFile(text, origin);
  } catch (error) {
    const { cause } = error as Error;
    if (!isUnexpectedToken(cause)) throw error;
    const lines = text.split(/(?<=\n)/);
    const line = 1 + lines.findIndex((_, at) => hasUnexpectedToken(lines.slice(0, at + 1).join('')));
    throw new LanguageError(`${origin}: broken JSON on line ${line}: ${cause.message}`, { cause });
  }
}
