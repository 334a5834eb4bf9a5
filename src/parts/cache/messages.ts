import type { Failed } from '../../messages/failed';
import { Filler } from '../../messages/placeholders';
import type { Wording } from '../../messages/wording';
import type { Key } from '../../values/containers';
import { isIndex } from '../../values/containers';

/** How many messages are kept for one rule. The data decides how many rows there are. */
const MAX_WORDED = 256;

/** What tells a failure's message from the rule's others, or `undefined` if it is not to be kept. */
function cacheKey(failure: Failed): string | undefined {
  const { source, variant = '', wordedAs } = failure;
  const { fixedKey, scopes, template } = source.site;
  if (failure.scopes !== scopes || failure.returned !== undefined || failure.placeholders) return undefined;
  const form = wordedAs ? `${wordedAs.name}.${variant}` : variant;
  if (fixedKey !== undefined) return form;
  // An object's keys are data, which a schema must not hold on to.
  const isInLists = failure.path.every((key, depth) => typeof key === 'number' || !isIndex(template[depth] as Key));
  return isInLists ? `${form} ${failure.key}` : undefined;
}

/** A failure's message, through its rule's replacer. It is worded only once if it is the same for all data. */
export function wordMessage(failure: Failed, wording: Wording): string {
  const { source } = failure;
  const key = cacheKey(failure);
  const worded = wording.worded.get(source);
  const known = key === undefined ? undefined : worded?.get(key);
  if (known !== undefined) return known;

  const filler = new Filler(failure, wording);
  const template = filler.findTemplate();
  const replacer = wording.settings.replacers?.get(source.name);
  const message = filler.fill(replacer ? replacer(template, failure.key, source.name, source.parameters) : template);
  const isGeneral = key !== undefined && !filler.usedData && !replacer;
  if (isGeneral && (worded?.size ?? 0) < MAX_WORDED)
    wording.worded.set(source, (worded ?? new Map()).set(key, message));
  return message;
}
