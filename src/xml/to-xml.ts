import { warnOfUnknownOptions } from '../warnings';
import type { XmlOptions } from './options';
import { Writer } from './writer';

/** What `toJSON()` gives, as XML. */
export function toXml(dto: { toJSON(): unknown }, options: XmlOptions = {}): string {
  warnOfUnknownOptions(options, ['root', 'attributes', 'items', 'repeated', 'indent', 'declaration']);
  const { declaration = true, indent = 0 } = options;
  const prolog = declaration ? `<?xml version="1.0" encoding="UTF-8"?>${indent > 0 ? '\n' : ''}` : '';
  return prolog + new Writer(options).write(dto);
}
