import type { Check } from '../../definitions/check';
import type { RuleContext } from '../../definitions/context';
import type { FieldSetup } from '../../definitions/definition';
import type { DnsRecordType } from '../../definitions/environment';
import { findService, withoutService } from '../../definitions/setup';
import { asciiHost } from '../../values/formats/network';
import type { TextTest } from '../../values/formats/text-test';

/** Asks a service about a string. Any other value fails without asking. */
export function askAboutText(ask: ((text: string, context: RuleContext) => unknown) | undefined): Check {
  if (!ask) return withoutService((value) => typeof value === 'string');
  return { async: true, asksService: true, ask: (value, context) => typeof value === 'string' && ask(value, context) };
}

/** `hostOf` gives the host that a text names, in its ASCII form, or `false` for text that fails anyway. */
export function dnsLookUp(
  field: FieldSetup,
  types: DnsRecordType[],
  hostOf: (text: string) => string | false | undefined,
): Check {
  const resolve = findService(field, 'dns', "dnsResolver() from 'rulepipe/node'");
  if (!resolve) return withoutService((value) => typeof value === 'string' && hostOf(value) !== false);
  return askAboutText((text, { signal }) => {
    const host = hostOf(text) || '';
    // An address in place of a name has no records.
    return !/^\[|^[\d.]*$/.test(host) && resolve(host, types, { signal });
  });
}

/** Mail goes to the domain's own address when it has no MX record. */
export function mailDomainLookUp(isEmail: TextTest, field: FieldSetup): Check {
  return dnsLookUp(field, ['MX', 'A', 'AAAA'], (text) => isEmail(text) && asciiHost(text.split('@').at(-1) as string));
}
