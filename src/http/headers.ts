/** Gives a header of the request by its name, in any case. */
export type ReadHeader = (name: string) => string | undefined;

/** A backslash escapes a quote alone, since browsers send any other as it is. */
const PARAMETER = /;[ \t]*([\w*-]+)[ \t]*=[ \t]*(?:"((?:\\"|[^"])*)"(?=[; \t]|$)|([^;]*))/g;

/** The parameters of a header such as `form-data; name="a"`, by their names in lower case. The first of a name wins. */
export function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  if (!header.includes(';')) return parameters;
  for (const [, name = '', quoted, bare = ''] of header.matchAll(PARAMETER)) {
    const key = name.toLowerCase();
    if (!parameters.has(key)) parameters.set(key, quoted?.replaceAll('\\"', '"') ?? bare.trim());
  }
  return parameters;
}
