/** Paths are those of the output, with `*` for each row of a list. */
export interface XmlOptions {
  /** The name of the root element. Default `root`. */
  root?: string | undefined;
  /** Paths of the fields to write as attributes. An object gives the root fixed attributes, such as `xmlns`. */
  attributes?: Readonly<Record<string, string>> | readonly (string | Readonly<Record<string, string>>)[] | undefined;
  /** The name of a list's rows, by the list's path. Default `item`. */
  items?: Readonly<Record<string, string>> | undefined;
  /** Paths of the lists to write as repeated elements, with no wrapper. */
  repeated?: readonly string[] | undefined;
  /** Spaces for each level. By default all is on one line. */
  indent?: number | undefined;
  /** With `false`, there is no `<?xml … ?>`. */
  declaration?: boolean | undefined;
}
