/** Whether text has a format. It never throws, and its time is at most linear in the length. */
export type TextTest = (text: string) => boolean;

/** The entry that a rule's parameter names. Throws a `SyntaxError` that lists the choices. */
export function choose<T>(kind: string, choices: Record<string, T>, name: string): T {
  if (Object.hasOwn(choices, name)) return choices[name] as T;
  throw new SyntaxError(`"${name}" is no ${kind}. Use one of: ${Object.keys(choices).join(', ')}.`);
}
