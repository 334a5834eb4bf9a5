export { fromXml, fromXmlAsync } from './from-xml';
export { toXml, type XmlOptions } from './to-xml';
