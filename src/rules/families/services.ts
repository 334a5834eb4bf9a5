import { type TextTest, urlTest } from '../../values/formats';
import type { Binding } from '../binding';
import type { RuleContext } from '../context';
import { defineRule } from '../definition';
import type { DnsRecordType } from '../environment';
import { type FieldSetup, requireService } from '../setup';

/** Asks a service about a string. Any other value fails without asking. */
export function askAboutText(ask: (text: string, context: RuleContext) => unknown): Binding {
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

function dnsLookUp(field: FieldSetup, types: DnsRecordType[], toUrl: (text: string) => string | false): Binding {
  const resolve = requireService(field, 'dns', "dnsResolver() from 'rulepipe/node'");
  return askAboutText((text, { signal }) => {
    const host = hostNameOf(toUrl(text) || '');
    return host !== undefined && resolve(host, types, { signal });
  });
}

/** Mail goes to the domain's own address when it has no MX record. */
export function mailDomainLookUp(isEmail: TextTest, field: FieldSetup): Binding {
  return dnsLookUp(field, ['MX', 'A', 'AAAA'], (text) => isEmail(text) && `http://${text.split('@').at(-1)}`);
}

export const serviceRules = {
  active_url: defineRule({
    type: 'string',
    create(_, field) {
      const isUrl = urlTest([]);
      return dnsLookUp(field, ['A', 'AAAA'], (text) => isUrl(text) && text);
    },
  }),
  current_password: defineRule({
    type: 'string',
    parameters: ['guard?'],
    create: (_, field) => askAboutText(requireService(field, 'verifyPassword', '(password, context) => boolean')),
  }),
};
