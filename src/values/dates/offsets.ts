import { duration } from './calendar';

const MAX_FORMATTERS = 500;
const formatters = new Map<string, Intl.DateTimeFormat>();

/** Hours east of UTC, for the zones of RFC 2822 and the commonest others. Intl cannot read `EDT` or `CEST`. */
export const ABBREVIATIONS: Record<string, number> = {
  z: 0,
  utc: 0,
  gmt: 0,
  bst: 1,
  cet: 1,
  cest: 2,
  eet: 2,
  eest: 3,
  jst: 9,
  aest: 10,
  aedt: 11,
  edt: -4,
  est: -5,
  cdt: -5,
  cst: -6,
  mdt: -6,
  mst: -7,
  pdt: -7,
  pst: -8,
};

/** The offset in milliseconds of an IANA zone, an abbreviation or a written offset; `NaN` for anything else. */
export function offsetAt(instant: number, zone: string): number {
  if (zone === 'UTC') return 0;
  const [, sign, hours = '', minutes = 0, seconds = 0] =
    /^(?:gmt|utc)?([+-])(\d\d??):?(\d\d)?(?::(\d\d))?$/i.exec(zone) ?? [];
  if (sign) return duration(+hours, +minutes, +seconds) * (sign === '-' ? -1 : 1);
  const known = ABBREVIATIONS[zone.toLowerCase()];
  if (known !== undefined) return duration(known, 0, 0);
  try {
    const formatter =
      formatters.get(zone) ?? new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' });
    if (formatters.size > MAX_FORMATTERS) formatters.clear();
    formatters.set(zone, formatter);
    return offsetAt(instant, formatter.format(instant).split(' ').pop() as string);
  } catch {
    return NaN;
  }
}

/**
 * The instant at which a zone's clocks show a wall time. As in PHP, a time that they skip moves forward,
 * and a time that they show twice is taken with the offset in force at that time in UTC.
 */
export function toInstant(wall: number, zone: string): number {
  if (zone === 'UTC') return wall;
  const guess = offsetAt(wall, zone);
  const offset = offsetAt(wall - guess, zone);
  return wall - (offset === guess ? offset : Math.min(offset, offsetAt(wall - offset, zone)));
}
