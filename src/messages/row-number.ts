import type { Path } from '../paths/path';
import { isIndex } from '../values/containers';
import type { Language } from './language';
import { findWord } from './look-up';
import type { Wording } from './wording';

const LEVELS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const ROW = /^(?:([a-z]+)-)??(ordinal-)?(index|position)$/;

/** The text for a placeholder such as `:position` or `:second-ordinal-position`, if `name` is one. */
export function rowNumber(name: string, path: Path, language: Language, wording: Wording): string | undefined {
  const [, level = 'first', isOrdinal, kind] = ROW.exec(name) ?? [];
  const index = kind && path.filter(isIndex)[LEVELS.indexOf(level)];
  if (index === undefined) return undefined;
  const number = String(kind === 'index' ? index : +index + 1);
  const plural = isOrdinal && language.grammar.pluralOf(+number, 'ordinal');
  const ordinal = plural && findWord('ordinal', language, wording, plural);
  return ordinal ? ordinal.replace(':position', number) : number;
}
