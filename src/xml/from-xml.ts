import { reshaping } from '../dto/intake';
import type { CallOptions } from '../rules/context';
import { decode, type XmlSource } from './decode';
import { Members } from './members';
import { parseXml } from './parse';
import { reshapeXml } from './reshape';

/** Were `DtoClass` shared between the entry points, users' declaration files could not name it. */
interface Readable<Instance> {
  new (state: never): Instance;
  from(data: unknown, options?: CallOptions): unknown;
  fromAsync(data: unknown, options?: CallOptions): Promise<unknown>;
}

const read = (xml: XmlSource): Members => new Members(parseXml(decode(xml)));

/** An instance from the root element's attributes and children. Bad data and malformed XML throw `ValidationError`. */
export function fromXml<Instance>(Class: Readable<Instance>, xml: XmlSource, options?: CallOptions): Instance {
  return Class.from(read(xml), reshaping(reshapeXml, options)) as Instance;
}

export async function fromXmlAsync<Instance>(
  Class: Readable<Instance>,
  xml: XmlSource,
  options?: CallOptions,
): Promise<Instance> {
  return Class.fromAsync(read(xml), reshaping(reshapeXml, options)) as Promise<Instance>;
}
