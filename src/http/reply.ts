/** How a framework on Node answers. */
export interface Reply {
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | string[]): unknown;
  send(status: number, body: Uint8Array | undefined): unknown;
}

/** `Vary` and `Set-Cookie` add to what the framework holds, such as the `Vary` of CORS. */
function addHeader(name: string, value: string, reply: Reply): void {
  const values = [reply.getHeader(name) ?? [], value].flat().map(String);
  reply.setHeader(name, name === 'set-cookie' ? values : name === 'vary' ? values.join(', ') : value);
}

export function addHeaders(headers: Record<string, string> | undefined, reply: Reply): void {
  for (const [name, value] of Object.entries(headers ?? {})) addHeader(name, value, reply);
}

export async function send(answer: Response, reply: Reply): Promise<void> {
  const body = answer.body ? new Uint8Array(await answer.arrayBuffer()) : undefined;
  // `Headers` gives each cookie on its own.
  for (const [name, value] of answer.headers) addHeader(name, value, reply);
  reply.send(answer.status, body);
}
