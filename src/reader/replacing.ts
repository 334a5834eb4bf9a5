import type { Check } from '../definitions/check';
import type { Definition, FieldSetup } from '../definitions/definition';

/** How the built-in rule converts, if it can read these parameters. */
function conversionOf(replaced: Definition, parameters: string[], field: FieldSetup): Check {
  const attempt = (given: string[]): Check | undefined => {
    try {
      return replaced.compile?.(given, field);
    } catch {
      return undefined;
    }
  };
  const { convert, test } = attempt(parameters) ?? attempt([]) ?? {};
  // A value that only the new rule passes may be beyond the old conversion, and then stays as it is.
  return convert
    ? { convert: (value) => convert(value) ?? (test?.(value, undefined as never) ? undefined : value) }
    : {};
}

/** A rule in the place of a built-in one keeps that one's type, conversion and message, unless it gives its own. */
export function replacing(replaced: Definition, definition: Definition): Definition {
  const { type = replaced.type, english = replaced.english, compile, converts } = definition;
  if (converts || type !== replaced.type || definition.isBuiltIn) return { ...definition, type, english };
  return {
    ...definition,
    type,
    english,
    compile: (parameters, field) => ({ ...conversionOf(replaced, parameters, field), ...compile?.(parameters, field) }),
  };
}
