/** What `getValidData()` gives: data with any of its fields left out. A list may have holes. */
export type ValidPart<Data> = Data extends Date | File
  ? Data
  : Data extends readonly (infer Row)[]
    ? (ValidPart<Row> | undefined)[]
    : Data extends object
      ? { [Key in keyof Data]?: ValidPart<Data[Key]> }
      : Data;

/** What `getInvalidData()` gives: the keys of the data, with values that may have failed. */
export type UncheckedPart<Data> = Data extends readonly unknown[]
  ? unknown[]
  : Data extends object
    ? { [Key in keyof Data]?: unknown }
    : unknown;
