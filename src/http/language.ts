import { normalizeCode } from '../messages/language';
import type { Wording } from '../messages/wording';

/** Far more than a browser sends, and few enough that a long header costs nothing. */
const MAX_RANGES = 32;

/** Real clients send few different headers, and short ones. */
const MAX_REMEMBERED = 500;
const MAX_REMEMBERED_LENGTH = 200;

interface Range {
  readonly tag: string;
  readonly quality: number;
}

function parseRanges(header: string): Range[] {
  return header.split(',', MAX_RANGES).flatMap((range) => {
    const [tag, weight = 'q=1'] = range.split(';');
    const quality = Number(/^q=([\d.]+)$/i.exec(weight.trim())?.[1]);
    return quality <= 1 ? { tag: normalizeCode(tag), quality } : [];
  });
}

/** `de` covers `de` and `de-ch`. */
const covers = (tag: string, code: string): boolean => `${code}-`.startsWith(`${tag}-`);

const primaryOf = (tag: string): string | undefined => tag.split('-', 1)[0];

/** A tag with its likely script and region: `zh-hk` is written in `Hant`. */
function complete(tag: string): Partial<Intl.Locale> {
  try {
    return new Intl.Locale(tag).maximize();
  } catch {
    return {};
  }
}

/** The code itself, else one of that language in the same script, else a more general one. */
function closest(tag: string, codes: readonly string[]): string | undefined {
  if (codes.includes(tag)) return tag;
  const related = codes.filter((code) => primaryOf(code) === primaryOf(tag));
  if (related.length === 0) return undefined;
  const wanted = complete(tag);
  const readable = related.filter((code) => complete(code).script === wanted.script);
  const isGeneral = (code: string): boolean => covers(code, tag);
  const inRegion = readable.find((code) => complete(code).region === wanted.region);
  return inRegion ?? readable.find(isGeneral) ?? readable[0] ?? related.find(isGeneral);
}

function spell(code: string): string {
  return complete(code).baseName ? new Intl.Locale(code).baseName : code;
}

/** The language that a wording's messages are in, spelt as headers spell it: `pt-BR`. */
export function languageOf(wording: Wording): string {
  return spell(wording.chosen[0]?.code ?? 'en');
}

function negotiate(wording: Wording, header: string, preferred: string | undefined): string {
  const own = wording.chosen[0]?.code ?? 'en';
  const codes = [...new Set([own, 'en', ...wording.settings.languages.keys()])];
  const ranges = parseRanges(header).sort((a, b) => b.quality - a.quality);
  // The most specific range decides, so `pt;q=0, pt-BR` refuses every Portuguese but Brazil's.
  const rangeFor = (code: string): Range | undefined =>
    ranges.filter(({ tag }) => covers(tag, code)).sort((a, b) => b.tag.length - a.tag.length)[0];
  const allowed = codes.filter((code) => rangeFor(code)?.quality !== 0);
  let chosen = preferred ? closest(normalizeCode(preferred), codes) : undefined;
  for (const { tag } of ranges.filter(({ quality }) => quality > 0)) {
    chosen ??= tag === '*' ? codes.find((code) => !rangeFor(code)) : closest(tag, allowed);
  }
  return spell(chosen ?? allowed[0] ?? own);
}

/** `Intl.Locale` takes longer than all the rest of a small request. */
const remembered = new WeakMap<Wording, Map<string, string>>();

/** The best of a validator's languages for an `Accept-Language` header. With no match, the validator's own. */
export function chooseLanguage(wording: Wording, header = '', preferred?: string): string {
  // No header holds a line break.
  const key = preferred ? `${header}\n${preferred}` : header;
  if (key.length > MAX_REMEMBERED_LENGTH) return negotiate(wording, header, preferred);
  const choices = remembered.get(wording) ?? new Map<string, string>();
  let chosen = choices.get(key);
  if (chosen === undefined) {
    if (choices.size === MAX_REMEMBERED) choices.clear();
    chosen = negotiate(wording, header, preferred);
    remembered.set(wording, choices.set(key, chosen));
  }
  return chosen;
}
