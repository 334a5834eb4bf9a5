/** Rejects a pattern that PHP would reject too. */
export function broken(fault: string, fix: string): never {
  throw new SyntaxError(`The pattern has ${fault}. ${fix}.`);
}

/** Rejects a sound PHP pattern whose meaning JavaScript cannot keep. */
export function unsupported(feature: string, fix = 'Rewrite it without, or use a custom rule'): never {
  throw new SyntaxError(`The pattern uses ${feature}, which JavaScript lacks. ${fix}.`);
}
