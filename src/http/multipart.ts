import { malformed, tooManyParts } from './answers';

/** The platform parses in one go and at some cost for each part, so the parts are counted first. */
export async function parseMultipart(
  bytes: Uint8Array<ArrayBuffer>,
  contentType: string,
  maxParts: number,
): Promise<FormData> {
  const [, quoted, boundary = quoted] = /;\s*boundary=(?:"([ !#-[\]-~]+)"|([!#-:<-[\]-~]+))/i.exec(contentType) ?? [];
  if (boundary === undefined) throw malformed();
  const text = new TextDecoder('latin1').decode(bytes);
  // Each part ends with a line break and the boundary.
  const ending = `\n--${boundary}`;
  let parts = 0;
  for (let at = text.indexOf(ending); at >= 0; at = text.indexOf(ending, at + 1)) {
    if (++parts > maxParts) throw tooManyParts(maxParts);
  }
  try {
    // The type is written anew, so that the parser splits by the boundary that was counted.
    const headers = { 'content-type': `multipart/form-data; boundary="${boundary}"` };
    return await new Response(bytes, { headers }).formData();
  } catch {
    throw malformed();
  }
}
