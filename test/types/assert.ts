import type { FieldRules, Infer, InferInput, Rules } from 'rulepipe';

/** Whether two types are the same, `?`, `readonly` and `any` included. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<Expected>()` compiles only where the value's type is exactly `Expected`. */
export declare function typeOf<Actual>(value?: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};

type Field<Data> = Data extends { x?: unknown } ? Required<Data>['x'] : never;

/** `field(rules).is<Input, Output>()` states one field's type in `validated()` and in `parse`. */
export declare function field<const Given extends FieldRules>(
  rules: Given,
): Sides<Field<InferInput<{ x: Given }>>, Field<Infer<{ x: Given }>>>;

/** The same for a whole rule set. */
export declare function ruleSet<const Given extends Rules>(rules: Given): Sides<InferInput<Given>, Infer<Given>>;

interface Sides<Input, Output> {
  is<ExpectedInput, ExpectedOutput = ExpectedInput>(
    ...mismatch: [Same<Input, ExpectedInput>, Same<Output, ExpectedOutput>] extends [true, true]
      ? []
      : [input: Input, output: Output]
  ): void;
}
