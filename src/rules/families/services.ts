import en from '../../../lang/en.json';
import { builtIn } from '../../definitions/definition';
import { findService } from '../../definitions/setup';
import { urlTest } from '../../values/formats';
import { asciiHost } from '../../values/formats/network';
import { askAboutText, dnsLookUp } from '../shared/services';

/** A URL whose host has a DNS record. It asks the validator's `dns` option. */
export const active_url = builtIn(['active_url', 'url_active'], en.active_url, {
  type: 'string',
  compile(_, field) {
    const isUrl = urlTest([]);
    return dnsLookUp(field, ['A', 'AAAA'], (text) => isUrl(text) && asciiHost(text.replace(/^[^:]*:\/*/, '')));
  },
});

/** The user's password. It asks the validator's `verifyPassword` option. */
export const current_password = builtIn('current_password', en.current_password, {
  type: 'string',
  parameters: ['guard?'],
  compile: (_, field) => askAboutText(findService(field, 'verifyPassword', '(password, context) => boolean')),
});
