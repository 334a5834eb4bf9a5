import en from '../../lang/en.json';
import { parsedRule } from '../definitions/definition';
import { Site } from '../definitions/site';
import { CompiledRule } from '../engine/compiled-rule';
import type { EngineRule, Field } from '../engine/field';
import type { ScopedDeclaration } from './declarations';

const ENGINE_MESSAGES = { array: en.array, list: en.list, lossless: en.lossless, unknown_key: en.unknown_key };

/** The failures that no rule stands for. An unknown key is reported at that key, after the fields beside it. */
export function engineRules(
  site: Site,
  declarations: readonly ScopedDeclaration[],
  rowRank: number | undefined,
): Field['engineRule'] {
  const { template } = site;
  let made: Partial<Record<EngineRule, CompiledRule>> | undefined;
  const unknownKeySite = (): Site => {
    const rank = rowRank ?? declarations.reduce((last, one) => Math.max(last, one.rank), 0);
    return new Site([...template, template.length], site.pattern, site.scopes, rank);
  };
  return (name) => {
    made ??= {};
    made[name] ??= new CompiledRule(
      parsedRule(name, { english: ENGINE_MESSAGES[name] }),
      name === 'unknown_key' ? unknownKeySite() : site,
    );
    return made[name];
  };
}
