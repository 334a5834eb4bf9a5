import type { CallOptions } from '../definitions/context';
import { reading, type TextFormat } from '../dto/prepare-input';
import { warnOfUnknownOptions } from '../warnings';
import { decode, type XmlSource } from './decode';
import { Members } from './members';
import { parseXml } from './parse';
import { pathsReadBy, reshapeXml } from './reshape';
import { select } from './select';

/** A class from `Dto`, as `fromXml` takes it. */
export interface XmlReadable<Instance> {
  new (state: never): Instance;
  /** Reads and checks the data. */
  from(data: unknown, options?: CallOptions): unknown;
  /** As `from`, for rules that may be async. */
  fromAsync(data: unknown, options?: CallOptions): Promise<unknown>;
}

const XML: TextFormat = {
  open: (source, metadata) => Members.readBy(source, () => pathsReadBy(metadata.plan.root, [metadata])),
  select,
  reshape: reshapeXml,
};

function asXml(options: CallOptions | undefined): CallOptions {
  warnOfUnknownOptions(options ?? {}, ['locale', 'meta', 'signal']);
  return reading(XML, options);
}

const read = (xml: XmlSource): Members => new Members(parseXml(decode(xml)));

/** An instance from the root element's attributes and children. Bad data and malformed XML throw `ValidationError`. */
export function fromXml<Instance>(Class: XmlReadable<Instance>, xml: XmlSource, options?: CallOptions): Instance {
  return Class.from(read(xml), asXml(options)) as Instance;
}

/** As `fromXml`, for rules that may be async. */
export async function fromXmlAsync<Instance>(
  Class: XmlReadable<Instance>,
  xml: XmlSource,
  options?: CallOptions,
): Promise<Instance> {
  return Class.fromAsync(read(xml), asXml(options)) as Promise<Instance>;
}
