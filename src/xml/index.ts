export { fromXml, fromXmlAsync } from './from-xml';
export type { XmlOptions } from './options';
export { toXml } from './to-xml';
