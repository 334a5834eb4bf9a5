import type { Check } from '../../definitions/check';
import type { RuleContext } from '../../definitions/context';
import type { FieldSetup } from '../../definitions/definition';
import type { DnsRecordType } from '../../definitions/environment';
import { findService, withoutService } from '../../definitions/setup';
import type { TextTest } from '../../values/formats/text-test';

/** Asks a service about a string. Any other value fails without asking. */
export function askAboutText(ask: ((text: string, context: RuleContext) => unknown) | undefined): Check {
  if (!ask) return withoutService((value) => typeof value === 'string');
  return { async: true, asksService: true, ask: (value, context) => typeof value === 'string' && ask(value, context) };
}

/** A host name in its ASCII form. An address in place of a name has no records. */
function hostNameOf(url: string): string | undefined {
  try {
    const { hostname } = new URL(url.replace(/^[^:]*/, 'http'));
    return /^\[|^[\d.]+$/.test(hostname) ? undefined : hostname;
  } catch {
    return undefined;
  }
}

export function dnsLookUp(field: FieldSetup, types: DnsRecordType[], toUrl: (text: string) => string | false): Check {
  const resolve = findService(field, 'dns', "dnsResolver() from 'rulepipe/node'");
  if (!resolve) return withoutService((value) => typeof value === 'string' && toUrl(value) !== false);
  return askAboutText((text, { signal }) => {
    const host = hostNameOf(toUrl(text) || '');
    return host !== undefined && resolve(host, types, { signal });
  });
}

/** Mail goes to the domain's own address when it has no MX record. */
export function mailDomainLookUp(isEmail: TextTest, field: FieldSetup): Check {
  return dnsLookUp(field, ['MX', 'A', 'AAAA'], (text) => isEmail(text) && `http://${text.split('@').at(-1)}`);
}
