import en from '../../lang/en.json';
import { parsedRule } from '../definitions/definition';
import type { Site } from '../definitions/site';
import { CompiledRule } from '../engine/compiled-rule';
import type { EngineRule, Field } from '../engine/field';

const ENGINE_MESSAGES = { array: en.array, list: en.list, lossless: en.lossless };

/** The failures that no rule stands for. */
export function engineRules(site: Site): Field['engineRule'] {
  let made: Partial<Record<EngineRule, CompiledRule>> | undefined;
  return (name) => {
    made ??= {};
    made[name] ??= new CompiledRule(parsedRule(name, { english: ENGINE_MESSAGES[name] }), site);
    return made[name];
  };
}
