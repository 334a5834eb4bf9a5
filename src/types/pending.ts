import type { FieldRules } from '../reader/input';
import type { Facts, Inner } from './facts';

/** `never`, once the compiler knows what `Type` is. */
type Known<Type> = Type extends unknown ? never : never;

type PendingFacts<Found> = Found extends string
  ? never
  : Found extends { is: infer Type } | { converts: infer Type }
    ? Known<Type>
    : PendingOption<Inner<Found>>;

type PendingOption<Option> = unknown extends Option
  ? never
  : Option extends string
    ? never
    : Option extends FieldRules
      ? PendingFacts<Facts<Option>>
      : PendingOption<Option[keyof Option]>;

/**
 * Always `never`, but the compiler cannot tell so while a type parameter stands anywhere in the rules.
 * A type that asks for it first therefore keeps its own name in a generic function's declaration. Half worked out,
 * it would be spelt with types that a user's project cannot name, and spelling those out has no end.
 */
export type Pending<Source> = string extends keyof Source
  ? never
  : '~standard' extends keyof Source
    ? never
    : '~meaning' extends keyof Source
      ? PendingOption<Source>
      : PendingOption<Source[keyof Source]>;
