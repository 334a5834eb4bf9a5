/**
 * Makes `instanceof` hold between the ESM and CommonJS copies of each class.
 * Users' subclasses inherit the method, and keep the ordinary test.
 * The build moves each call into the declaration of its class, so that a bundler can drop the two together.
 */
export function brand<Classes extends Record<string, { readonly prototype: object }>>(classes: Classes): Classes {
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
  return classes;
}
