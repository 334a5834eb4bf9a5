import { duration } from './calendar';

/** There are some 600 zones. */
const MAX_KEPT = 1000;

/** For each zone that has been met, by its name in lower case: its offset at an instant. */
const zones = new Map<string, (instant: number) => number>();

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

/** `Intl` takes microseconds to answer, and one date asks about the same instant two or three times. */
function namedZone(timeZone: string): (instant: number) => number {
  // It always prints something beside the offset, and a weekday is quickest.
  const formatter = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset', weekday: 'narrow' });
  let [asked, offset] = [NaN, NaN];
  return (instant) => {
    if (instant !== asked) {
      const text = formatter.format(instant);
      offset = offsetAt(instant, text.slice(text.lastIndexOf(' ') + 1));
      asked = instant;
    }
    return offset;
  };
}

function readZone(name: string): (instant: number) => number {
  const [, sign, hours = '', minutes = 0, seconds = 0] =
    /^(?:gmt|utc)?([+-])(\d\d??):?(\d\d)?(?::(\d\d))?$/.exec(name) ?? [];
  const known = ABBREVIATIONS[name];
  if (!sign && known === undefined) return namedZone(name);
  const offset =
    known === undefined ? duration(+hours, +minutes, +seconds) * (sign === '-' ? -1 : 1) : duration(known, 0, 0);
  return () => offset;
}

/** The offset in milliseconds of an IANA zone, an abbreviation or a written offset; `NaN` for anything else. */
export function offsetAt(instant: number, zone: string): number {
  if (zone === 'UTC') return 0;
  const name = zone.toLowerCase();
  try {
    let offsetIn = zones.get(name);
    if (!offsetIn) {
      offsetIn = readZone(name);
      if (zones.size >= MAX_KEPT) zones.clear();
      zones.set(name, offsetIn);
    }
    return offsetIn(instant);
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
