import { isFile } from '../../values/emptiness';
import { encodingCheck } from '../../values/files/encoding';
import { isRefusedScript } from '../../values/files/scripts';
import { toKilobytes } from '../../values/size';
import { asText, extensionOf } from '../../values/text';
import type { Binding } from '../binding';
import { defineRule } from '../definition';
import { checkOrder, readCount, readOption } from '../parameters';
import { hasType } from '../setup';

type Content = typeof import('../../values/files/content');
type ContentCheck = (content: Content, file: File, signal: AbortSignal | undefined) => Promise<boolean>;

/** Loads the code that reads files, but only for a value that passes `screen`. */
function byContent(check: ContentCheck, screen: (value: unknown) => boolean = isFile): Binding {
  return {
    async: true,
    ask: (value, { signal }) =>
      screen(value) && import('../../values/files/content').then((content) => check(content, value as File, signal)),
  };
}

const readNames = (texts: string[]): string[] => texts.map((text) => text.trim().toLowerCase());

/** A bare size is in bytes, and 0 or nothing sets no limit. */
const readKilobytes = (text?: string): number => (text ? (toKilobytes(text) ?? readCount(text) / 1024) : 0);

function readDimension(text: string): [name: string, text: string, limit: number] {
  const [, name = '', given = '', top, bottom = 1] =
    /^ *((?:min_|max_)?(?:width|height|ratio))=(([\d.]+)(?:\/([\d.]+))?) *$/.exec(text) ?? [];
  const limit = Number(top) / Number(bottom);
  if (limit < Infinity) return [name, given, limit];
  throw new SyntaxError(`"${text}" is not a limit. Write one such as width=80, max_height=60 or ratio=3/2.`);
}

export const fileRules = {
  file: defineRule({ type: 'file', create: () => ({ test: isFile }) }),
  extensions: defineRule({
    type: 'file',
    parameters: ['...values'],
    create(texts) {
      const names = readNames(texts);
      return {
        test: (value) => isFile(value) && names.includes(extensionOf(value.name)) && !isRefusedScript(value, names),
      };
    },
  }),
  mimes: defineRule({
    type: 'file',
    parameters: ['...values'],
    create: (texts) => byContent((content, file) => content.hasFormat(file, readNames(texts))),
  }),
  mimetypes: defineRule({
    type: 'file',
    parameters: ['...values'],
    create: (texts) => byContent((content, file) => content.hasMediaType(file, readNames(texts))),
  }),
  image: defineRule({
    type: 'file',
    parameters: ['option?'],
    create([option]) {
      const allowsSvg = Boolean(readOption(option, 'allow_svg'));
      return byContent((content, file) => content.isImage(file, allowsSvg));
    },
  }),
  dimensions: defineRule({
    type: 'file',
    parameters: ['...limits'],
    create(texts) {
      const limits = texts.map(readDimension);
      return {
        ...byContent((content, file) => content.hasDimensions(file, limits)),
        placeholders: Object.fromEntries(limits),
      };
    },
  }),
  uploaded_file: defineRule({
    type: 'file',
    parameters: ['min?', 'max?', '...values?'],
    create([least, most, ...formats]) {
      const min = readKilobytes(least);
      const max = readKilobytes(most) || Infinity;
      checkOrder(min, max);
      const brokenRule = (value: unknown): string => {
        if (!isFile(value)) return 'uploaded_file';
        return value.size < min * 1024 ? 'min' : value.size > max * 1024 ? 'max' : 'mimes';
      };
      const test = (value: unknown): boolean => brokenRule(value) === 'mimes';
      return {
        ...(formats[0] ? byContent((content, file) => content.hasFormat(file, readNames(formats)), test) : { test }),
        wordedAs: brokenRule,
        variant: () => 'file',
        placeholders: { min: String(min), max: String(max) },
      };
    },
  }),
  encoding: defineRule({
    parameters: ['encoding'],
    create([name], { rules }) {
      const isValid = encodingCheck(name);
      if (hasType(rules, 'file')) return byContent((content, file, signal) => content.hasEncoding(file, name, signal));
      return {
        test(value) {
          const text = asText(value);
          // Half a surrogate pair has no bytes in any encoding.
          return text !== undefined && !/\p{Cs}/u.test(text) && isValid(new TextEncoder().encode(text));
        },
      };
    },
  }),
};
