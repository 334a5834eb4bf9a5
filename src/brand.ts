/**
 * Makes `instanceof` hold between the ESM and CommonJS copies of each class.
 * Users' subclasses inherit the method, and keep the ordinary test.
 */
export function brand(classes: Record<string, { readonly prototype: object }>): void {
  for (const [name, branded] of Object.entries(classes)) {
    const mark = Symbol.for(`rulepipe.${name}`);
    Object.defineProperty(branded.prototype, mark, { value: true });
    Object.defineProperty(branded, Symbol.hasInstance, {
      value(this: unknown, value: unknown): boolean {
        if (this !== branded) return Function.prototype[Symbol.hasInstance].call(this, value);
        return typeof value === 'object' && value !== null && mark in value;
      },
    });
  }
}
