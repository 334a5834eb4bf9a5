import en from '../../../lang/en.json';
import type { Check, MessageKey } from '../../definitions/check';
import { builtIn } from '../../definitions/definition';
import { checkOrder, readCount, readOption } from '../../definitions/parameters';
import { hasType } from '../../definitions/setup';
import { isFile } from '../../values/emptiness';
import { encodingCheck, textEncodingCheck } from '../../values/files/encoding';
import { writtenSize } from '../../values/readable-numbers';
import { toKilobytes } from '../../values/size';
import { asText, extensionOf } from '../../values/text';
import { showFileSize } from '../shared/readable';

type Content = typeof import('../../values/files/content');
type ContentCheck = (content: Content, file: File, signal: AbortSignal | undefined) => Promise<boolean>;
type Screen = (value: unknown) => boolean;

/** Loads the code that reads files, but only for a value that passes `screen`. */
function byContent(check: ContentCheck, screen: Screen = isFile): Check {
  return {
    async: true,
    ask: (value, { signal }) =>
      screen(value) && import('../../values/files/content').then((content) => check(content, value as File, signal)),
  };
}

/** An extension may be written with its dot, as in the `accept` attribute of an input. */
const readNames = (texts: string[]): string[] => texts.map((text) => text.trim().toLowerCase().replace(/^\./, ''));

/** An extension may hold a dot, as `tar.gz` does. */
function hasExtension({ name }: File, extension: string): boolean {
  return extension.includes('.') ? name.toLowerCase().endsWith(`.${extension}`) : extensionOf(name) === extension;
}

/** A server may run a file that is named as PHP, whatever it holds, so a rule must list `php` to let one in. */
function isAdmitted(value: unknown, names: string[]): value is File {
  return isFile(value) && (names.includes('php') || !/\.ph(?:p[34578]?|tml|ar)\s*$/i.test(value.name));
}

function byType(check: 'hasFormat' | 'isImage', texts: string[], screen?: Screen): Check {
  const names = readNames(texts);
  return byContent(
    (content, file) => content[check](file, names),
    (value) => isAdmitted(value, names) && (!screen || screen(value)),
  );
}

/** A bare size is in bytes, and 0 or nothing sets no limit. */
const readKilobytes = (text?: string): number => (text ? (toKilobytes(text) ?? readCount(text) / 1024) : 0);

function readDimension(text: string): [name: string, text: string, limit: number] {
  const [, name = '', given = '', top, bottom = 1] =
    /^ *((?:min_|max_)?(?:width|height|ratio))=(([\d.]+)(?:\/([\d.]+))?) *$/.exec(text) ?? [];
  const limit = Number(top) / Number(bottom);
  if (limit < Infinity) return [name, given, limit];
  throw new SyntaxError(`"${text}" is not a limit. Write one such as width=80, max_height=60 or ratio=3/2.`);
}

/** A file. */
export const file = builtIn('file', en.file, { type: 'file', compile: () => ({ test: isFile }) });
/** A file whose name has one of the extensions: `extensions:jpg,png`. */
export const extensions = builtIn('extensions', en.extensions, {
  type: 'file',
  parameters: ['...values'],
  compile(texts) {
    const names = readNames(texts);
    return { test: (value) => isAdmitted(value, names) && names.some((name) => hasExtension(value, name)) };
  },
});

/** A file whose content is of one of the kinds: `mimes:jpg,pdf`. */
export const mimes = builtIn('mimes', en.mimes, {
  type: 'file',
  parameters: ['...values'],
  compile: (texts) => byType('hasFormat', texts),
});

/** A file whose content has one of the media types: `mimetypes:image/png`. */
export const mimetypes = builtIn('mimetypes', en.mimetypes, {
  type: 'file',
  parameters: ['...values'],
  compile: (texts) => byType('hasFormat', texts),
});

/** A file whose content is an image. */
export const image = builtIn('image', en.image, {
  type: 'file',
  parameters: ['option?'],
  compile: ([option]) => byType('isImage', readOption(option, 'allow_svg') ? ['svg'] : []),
});

/** An image within the limits: `dimensions:min_width=100`. */
export const dimensions = builtIn('dimensions', en.dimensions, {
  type: 'file',
  parameters: ['...limits'],
  compile(texts) {
    const limits = texts.map(readDimension);
    return {
      ...byContent((content, file) => content.hasDimensions(file, limits)),
      placeholders: Object.fromEntries(limits),
    };
  },
});

/** A file within the sizes, and of one of the kinds: `uploaded_file:0,500K,png`. */
export const uploaded_file = builtIn('uploaded_file', en.uploaded_file, {
  type: 'file',
  parameters: ['min?', 'max?', '...values?'],
  compile([least, most, ...formats]) {
    const min = readKilobytes(least);
    const max = readKilobytes(most) || Infinity;
    checkOrder(min, max);
    const brokenRule = (value: unknown): MessageKey => {
      if (!isFile(value)) return { name: 'uploaded_file', english: en.uploaded_file };
      if (value.size < min * 1024) return { name: 'min', english: en.min };
      return value.size > max * 1024 ? { name: 'max', english: en.max } : { name: 'mimes', english: en.mimes };
    };
    const test = (value: unknown): boolean => brokenRule(value).name === 'mimes';
    return {
      ...(formats[0] ? byType('hasFormat', formats, test) : { test }),
      wordedAs: brokenRule,
      variant: (value) => (test(value) ? undefined : 'file'),
      capture: (value) => (brokenRule(value).name === 'min' ? least : most),
      placeholders: {
        min: String(min),
        max: String(max),
        limit: (words) => showFileSize(writtenSize(String(words.captured() || 0), 'B'), words),
      },
    };
  },
});

/** Its UTF-8 bytes are valid in that encoding; also for files: `encoding:ASCII`. */
export const encoding = builtIn('encoding', en.encoding, {
  parameters: ['encoding'],
  compile([name], { rules }) {
    const isValid = textEncodingCheck(name);
    if (hasType(rules, 'file')) {
      return byContent((content, file, signal) => content.hasEncoding(file, name, encodingCheck, signal));
    }
    return {
      test(value) {
        const text = asText(value);
        return text !== undefined && isValid(text);
      },
    };
  },
});
