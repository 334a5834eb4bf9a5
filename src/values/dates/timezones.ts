import { warnOnce } from '../../warnings';
import { offsetAt } from './offsets';

const REGIONS = 'Africa, America, Antarctica, Arctic, Asia, Atlantic, Australia, Europe, Indian, Pacific, UTC';

/** Places that Intl may still list under a former name. */
const RENAMED: Record<string, string> = {
  Asmera: 'Asmara',
  Buenos_Aires: 'Argentina/Buenos_Aires',
  Calcutta: 'Kolkata',
  Catamarca: 'Argentina/Catamarca',
  Coral_Harbour: 'Atikokan',
  Cordoba: 'Argentina/Cordoba',
  Enderbury: 'Kanton',
  Faeroe: 'Faroe',
  Godthab: 'Nuuk',
  Indianapolis: 'Indiana/Indianapolis',
  Jujuy: 'Argentina/Jujuy',
  Katmandu: 'Kathmandu',
  Kiev: 'Kyiv',
  Louisville: 'Kentucky/Louisville',
  Mendoza: 'Argentina/Mendoza',
  Ponape: 'Pohnpei',
  Rangoon: 'Yangon',
  Saigon: 'Ho_Chi_Minh',
  Truk: 'Chuuk',
};

const currentName = (zone: string): string => zone.replace(/(?<=\/).*/, (place) => RENAMED[place] ?? place);

function currentNames(zones: string[]): Set<string> {
  return new Set(zones.filter((zone) => !zone.startsWith('Etc/')).map(currentName));
}

/** For an engine that cannot list its zones: whether the text is what the engine itself calls that zone. */
function resolvesToItself(text: string): boolean {
  if (!text.includes('/') || !REGIONS.split(', ').includes(text.split('/', 1)[0] as string)) return text === 'UTC';
  try {
    return currentName(new Intl.DateTimeFormat('en', { timeZone: text }).resolvedOptions().timeZone) === text;
  } catch {
    return false;
  }
}

let timezones: Set<string> | undefined;

/** Whether the text is the current name of an IANA zone, in its own letter case. */
export function isTimezone(text: string): boolean {
  if (!Intl.supportedValuesOf) return resolvesToItself(text);
  timezones ??= currentNames([...Intl.supportedValuesOf('timeZone'), 'UTC']);
  return timezones.has(text);
}

/** Intl lists no former names and ignores their case, so only the capital that starts each part can be checked. */
function isTimezoneOrAlias(text: string): boolean {
  return /^[A-Z][\w+-]{1,20}(?:\/[A-Z][\w+-]{1,20}){0,2}$/.test(text) && !Number.isNaN(offsetAt(0, text));
}

function countryFilter(country = ''): (text: string) => boolean {
  if (!/^[a-z]{2}$/i.test(country)) {
    throw new SyntaxError('per_country needs a two-letter country code, as in timezone:per_country,US.');
  }
  // Older engines have a property where newer ones have a method, and some have neither.
  const locale: (object & { getTimeZones?(): string[]; timeZones?: string[] }) | undefined =
    Intl.Locale && new Intl.Locale(`und-${country}`);
  if (!locale || !('getTimeZones' in locale || 'timeZones' in locale)) {
    warnOnce("This runtime does not know a country's time zones, so timezone:per_country takes any zone.");
    return isTimezone;
  }
  const zones = currentNames(locale.getTimeZones?.() ?? locale.timeZones ?? []);
  return (text) => zones.has(text);
}

/** The test for a region's zones. `country` is read only for `per_country`. */
export function timezoneFilter(region: string | undefined, country: string | undefined): (text: string) => boolean {
  const group = region?.toLowerCase() ?? 'all';
  if (group === 'all') return isTimezone;
  if (group === 'all_with_bc') return isTimezoneOrAlias;
  if (group === 'per_country') return countryFilter(country);
  const prefix = REGIONS.split(', ').find((name) => name.toLowerCase() === group);
  if (!prefix) {
    throw new SyntaxError(`"${region}" is not a timezone region. Use ${REGIONS}, all, all_with_bc or per_country.`);
  }
  return (text) => isTimezone(text) && text.startsWith(prefix);
}
