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

/** An element that has been read. Its names are keys: decoded, and without their prefixes. */
export interface Element {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly Element[];
  /** All its own text, with references resolved. */
  readonly text: string;
  readonly isNil: boolean;
  readonly hint: Hint | undefined;
}
