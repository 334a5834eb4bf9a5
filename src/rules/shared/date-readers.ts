import type { ParsedRule } from '../../definitions/definition';
import type { Environment } from '../../definitions/environment';
import { compileDateFormat, parseDate, parseTime } from '../../values/dates';
import { instantOf } from '../../values/instant';
import { kept } from '../../values/kept';
import { asText } from '../../values/text';

export type ReadInstant = (value: unknown) => number | undefined;

export function inFormats(formats: readonly string[], zone: string): ReadInstant {
  const compiled = formats.map(compileDateFormat);
  return (value) => {
    const text = asText(value);
    if (text === undefined) return undefined;
    for (const format of compiled) {
      const instant = format.parse(text, zone);
      if (instant !== undefined) return instant;
    }
    return undefined;
  };
}

/** The formats that a field's `date_format` and `date` rules name. A bad one is reported by its own rule. */
export function formatsOf(rules: readonly ParsedRule[] = []): string[] {
  const formats = rules.flatMap(({ definition, parameters }) =>
    definition.isBuiltIn && /^\.{3}format\??$/.test(definition.parameters?.[0] ?? '') ? parameters : [],
  );
  return formats.filter((format) => {
    try {
      return compileDateFormat(format);
    } catch {
      return false;
    }
  });
}

/** Keeps the last two dates, since a range's ends are each checked, compared and converted in quick succession. */
function createTextReader(zone: string): (text: string) => number | undefined {
  let newer: [text: string, instant: number] | undefined;
  let older = newer;
  return (text) => {
    if (text === newer?.[0]) return newer[1];
    if (text === older?.[0]) return older[1];
    const instant = parseDate(text, zone);
    if (instant === undefined) return undefined;
    older = newer;
    newer = [text, instant];
    return instant;
  };
}

const textReaders = new WeakMap<Environment, ReturnType<typeof createTextReader>>();

/** Reads a `Date`, text in one of the formats, or else any text that `date` takes. */
export function instantReader(formats: readonly string[], environment: Environment): ReadInstant {
  const readText = kept(textReaders, environment, () => createTextReader(environment.timezone));
  const formatted = formats.length > 0 ? inFormats(formats, environment.timezone) : undefined;
  return (value) => formatted?.(value) ?? (typeof value === 'string' ? readText(value) : instantOf(value));
}

/** Also reads a time of day. It is today's, unless it meets one that a format has read, and so has no day. */
export function withTimes(read: ReadInstant, hasNoDay: boolean, { timezone, now }: Environment): ReadInstant {
  const clock = hasNoDay ? undefined : now;
  return (value) => read(value) ?? (typeof value === 'string' ? parseTime(value, timezone, clock) : undefined);
}
