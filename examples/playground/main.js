import { Validator } from 'rulepipe';
import { startEditor } from './editor.js';
import { directionOf, languages, nameOf } from './languages.js';
import { startSignUp } from './sign-up.js';

// The page's Content-Security-Policy forbids `new Function`.
const validator = new Validator({ languages, codegen: false });

const picker = document.querySelector('#language');
picker.append(...['en', ...Object.keys(languages)].map((code) => new Option(nameOf(code), code)));

const locale = () => picker.value;
const refreshers = [startEditor(validator, locale), startSignUp(validator, locale)];

picker.addEventListener('change', () => {
  document.documentElement.dir = directionOf(locale());
  for (const refresh of refreshers) refresh();
});
