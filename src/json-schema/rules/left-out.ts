import type { builtInRules } from '../../rules/built-in';

/** The built-in rules that have no translation, under the reason why. An export leaves them out. */
export const leftOutRules: Readonly<Record<string, readonly (keyof typeof builtInRules)[]>> = {
  'It asks a service': ['unique', 'exists', 'active_url', 'current_password'],
  'It compares two values of the data': ['same', 'confirmed', 'different', 'in_array'],
  'JSON Schema cannot order dates': ['date_equals', 'after', 'after_or_equal', 'before', 'before_or_equal'],
  'A file is no JSON value': ['file', 'uploaded_file', 'image', 'dimensions', 'extensions', 'mimes', 'mimetypes'],
  'It works out a checksum': ['credit_card', 'luhn', 'iban', 'isbn'],
  'It looks the value up in a table': ['timezone', 'country_code', 'currency_code', 'postal_code', 'bic'],
  'It parses the text, in ways that no pattern matches exactly': [
    'json',
    'domain',
    'money',
    'phone',
    'city',
    'extension',
    'encoding',
  ],
  'It needs the case mappings of Unicode': ['lowercase', 'uppercase'],
};
