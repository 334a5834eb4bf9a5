import type { Cursor } from '../../definitions/reference';
import type { CompiledRule } from '../../engine/compiled-rule';
import type { builtInRules } from '../../rules/built-in';
import type { Verdict } from '../logic';
import { NOTHING, type Reading } from '../verdicts';

/** Says in JSON Schema what a rule lets pass. The parameters are sound, since the rule has read them. */
export type Translation = (parameters: readonly string[], rule: CompiledRule) => Reading;

export type ByRuleName<Entry> = Readonly<Partial<Record<keyof typeof builtInRules, Entry>>>;

/** For a rule that passes strings alone. */
export const strings = (string: Verdict | undefined): Reading => ({ ...NOTHING, string });

/** For a rule that also passes numbers, by their digits. */
export const texts = (string: Verdict | undefined): Reading => ({ ...NOTHING, string, number: undefined });

/** Asks a built-in rule that looks at no other field. */
export function passes({ test }: CompiledRule, value: unknown): boolean {
  return test?.(value, undefined as unknown as Cursor) === true;
}
