/** Whether a type is `unknown` or `any`. Without `strictNullChecks`, `unknown` also fits an object of optional keys. */
export type IsUnknown<Type> = unknown extends Type
  ? symbol extends keyof Type
    ? true
    : [keyof Type] extends [never]
      ? true
      : false
  : false;
