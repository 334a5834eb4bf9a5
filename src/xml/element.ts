/** The key of an element's own text, beside its attributes. */
export const TEXT = '#text';

/** The name of a list's rows, unless another is given. */
export const ITEM = 'item';

/** As deep as libxml2 reads. */
export const MAX_DEPTH = 256;

/** The values of `xsi:type` that say what a value is where the rules do not. */
export const HINTS = {
  number: 'xs:double',
  boolean: 'xs:boolean',
  list: 'soapenc:Array',
  record: 'soapenc:Struct',
} as const;

export type Hint = keyof typeof HINTS;

export const NAMESPACES = {
  xsi: 'http://www.w3.org/2001/XMLSchema-instance',
  xs: 'http://www.w3.org/2001/XMLSchema',
  soapenc: 'http://schemas.xmlsoap.org/soap/encoding/',
} as const;

/** The name of an element or an attribute, with its escapes resolved. */
export interface Named {
  /** With its prefix, if it has one. */
  readonly name: string;
  readonly localName: string;
}

export interface Attribute extends Named {
  readonly value: string;
}

/** An element that has been read. */
export interface Element extends Named {
  readonly attributes: readonly Attribute[];
  /** Those such as `xsi:type`. They speak of the data, and are data only for a class that names them. */
  readonly xsiAttributes: readonly Attribute[];
  readonly children: readonly Element[];
  /** Its own text, with references resolved. */
  readonly text: string;
  /** The same with its children's, in order. */
  readonly allText: string;
  /** Whether any name in it has a prefix, at whatever depth. */
  readonly hasPrefixes: boolean;
  readonly isNil: boolean;
  readonly hint: Hint | undefined;
}
