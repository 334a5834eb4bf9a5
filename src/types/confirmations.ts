import type { Role } from '../definitions/definition';

type ConfirmationPath<Path, Found> = Found extends { confirmedBy: infer Other extends string }
  ? Other extends ''
    ? Path extends '*' | `${string}.*`
      ? never
      : `${Path & string}_confirmation`
    : string extends Other
      ? never
      : Other
  : never;

/** The paths that `confirmed` reads and no rule declares. Each has its field's type, and is optional. */
export type Confirmations<Tree> = {
  [Path in keyof Tree as Exclude<ConfirmationPath<Path, Tree[Path]>, keyof Tree>]: Exclude<
    Tree[Path],
    Exclude<Role, 'nullable'> | { either: unknown }
  >;
};
