import type { TextTest } from './text-test';

// Unicode's "highly restrictive" level (UTS 39): one script, or Latin with those of Japanese, Chinese or Korean.
// The scripts are those that it recommends for identifiers, by their ISO 15924 codes.
const WRITING_SYSTEMS = `Latn+Hani+Hira+Kana Latn+Hani+Bopo Latn+Hani+Hang Arab Armn Beng Cyrl Deva Ethi Geor Grek Gujr
  Guru Hebr Khmr Knda Laoo Mlym Mymr Orya Sinh Taml Telu Thaa Thai Tibt`;

/** Text that does not mix scripts, as a look-alike such as `pаypal` with a Cyrillic `а` does. */
export function singleScriptTest(): TextTest {
  const systems = WRITING_SYSTEMS.split(/\s+/).map((system) => {
    // Zyyy and Zinh are the digits, punctuation and marks that all scripts share.
    const scripts = ['Zyyy', 'Zinh', ...system.split('+')].map((script) => `\\p{scx=${script}}`);
    return new RegExp(`^[${scripts.join('')}]*$`, 'u');
  });
  return (text) => systems.some((system) => system.test(text));
}
