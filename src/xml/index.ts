export type { XmlSource } from './decode';
export { fromXml, fromXmlAsync, type XmlReadable } from './from-xml';
export type { XmlOptions } from './options';
export { toXml } from './to-xml';
