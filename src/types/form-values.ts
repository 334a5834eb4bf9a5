type Chosen<Input, Sent, IsSent> = [IsSent] extends [true] ? Sent : Input;

/**
 * The members of `Sent` where `IsSent` is `true`, and else those of `Input`. The compiler compares two types of one name
 * by their arguments, and so takes either for the other. A form whose values are annotated with `InferInput` therefore
 * fits a schema with defaults, although Standard Schema's input makes those keys optional.
 */
export type FormValues<Input, Sent, IsSent> = {
  [Key in keyof Chosen<Input, Sent, IsSent>]: Chosen<Input, Sent, IsSent>[Key];
};

/** `FormValues` where that is needed and true: for one object, in which a default makes the two differ. */
export type AsFormValues<Input, Sent, IsSent> = [Sent] extends [Input]
  ? Chosen<Input, Sent, IsSent>
  : [IsUnion<Input>, Input] extends [false, Record<string, unknown>]
    ? FormValues<Input, Sent, IsSent>
    : Chosen<Input, Sent, IsSent>;

type IsUnion<Type, All = Type> = Type extends unknown ? ([All] extends [Type] ? false : true) : never;
