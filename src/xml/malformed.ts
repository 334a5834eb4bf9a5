import { ErrorBag } from '../messages/error-bag';
import { ValidationError } from '../messages/validation-error';

export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}

/** One error on the input as a whole, under the rule `xml`, with the line as its parameter. */
export function malformed(line: number, problem: string): ValidationError {
  const message = `The XML cannot be read at line ${line}: ${problem}`;
  return new ValidationError(ErrorBag.from([{ key: '', path: [], rule: 'xml', parameters: [String(line)], message }]));
}
