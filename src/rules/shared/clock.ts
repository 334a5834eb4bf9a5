import type { FieldSetup } from '../../definitions/definition';
import type { Environment } from '../../definitions/environment';
import { checkOption } from '../../definitions/options';

function isKnownZone(timeZone: string): boolean {
  try {
    return timeZone === 'UTC' || Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

export function checkClock({ timezone, now }: { timezone?: string | undefined; now?: unknown }): void {
  checkOption('timezone', timezone, isKnownZone, 'a zone such as Europe/Berlin');
  checkOption('now', now, (clock) => typeof clock === 'function', 'a function that returns a Date');
}

const checked = new WeakSet<Environment>();

/** A small validator leaves these options to the rules that use them, so that its bundle need not know of zones. */
export function clockOf({ environment }: Pick<FieldSetup, 'environment'>): Environment {
  if (!checked.has(environment)) checkClock(environment);
  checked.add(environment);
  return environment;
}
