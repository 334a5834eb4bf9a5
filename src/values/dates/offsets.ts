import { HOUR, MINUTE, SECOND } from './calendar';

const MAX_FORMATTERS = 500;
const formatters = new Map<string, Intl.DateTimeFormat>();

/** Hours east of UTC. Intl cannot supply these: it reads `EST` or `CET` as a place, and `EDT` not at all. */
const ABBREVIATIONS: Record<string, number> = {
  Z: 0,
  UTC: 0,
  GMT: 0,
  BST: 1,
  CET: 1,
  CEST: 2,
  EET: 2,
  EEST: 3,
  JST: 9,
  AEST: 10,
  AEDT: 11,
  EDT: -4,
  EST: -5,
  CDT: -5,
  CST: -6,
  MDT: -6,
  MST: -7,
  PDT: -7,
  PST: -8,
};

/** The offset that `+02:00`, `GMT-5` or `EST` stands for, in milliseconds; `NaN` for any other text. */
export function fixedOffset(zone: string): number {
  const [, sign, hours, minutes = 0, seconds = 0] = /([+-])(\d\d??):?(\d\d)?(?::(\d\d))?$/.exec(zone) ?? [];
  if (!hours) return (ABBREVIATIONS[zone.toUpperCase()] ?? NaN) * HOUR;
  return (sign === '-' ? -1 : 1) * (+hours * HOUR + +minutes * MINUTE + +seconds * SECOND);
}

/** The offset of an IANA zone at an instant, in milliseconds; `NaN` if Intl knows no such zone or instant. */
export function offsetAt(instant: number, zone: string): number {
  if (zone === 'UTC') return 0;
  try {
    let formatter = formatters.get(zone);
    if (!formatter) {
      formatter = new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' });
      if (formatters.size >= MAX_FORMATTERS) formatters.clear();
      formatters.set(zone, formatter);
    }
    return fixedOffset(formatter.format(instant).split(' ').pop() as string);
  } catch {
    return NaN;
  }
}

/** Like `offsetAt`, for a zone as it is written in a date: an offset, an abbreviation or a place. */
export function writtenOffsetAt(instant: number, zone: string): number {
  return zone.includes('/') ? offsetAt(instant, zone) : fixedOffset(zone);
}

/**
 * The instant at which a zone's clocks show a wall time. As in PHP, a time that they skip moves forward,
 * and a time that they show twice is taken with the offset in force at that time in UTC.
 */
export function toInstant(wall: number, zone: string, offsetOf = offsetAt): number {
  if (zone === 'UTC') return wall;
  const guess = offsetOf(wall, zone);
  const offset = offsetOf(wall - guess, zone);
  return wall - (offset === guess || offsetOf(wall - offset, zone) === offset ? offset : Math.min(guess, offset));
}
