import { element, latestOnly, showJson, toJson } from './dom.js';
import { textsFor } from './form-texts.js';

const rules = {
  name: 'required|string|trim|max:60',
  email: 'required|email',
  password: 'required|string|min:8',
  password_confirmation: 'required|same:password',
  photo: 'bail|image|max:2M',
  members: 'list',
  'members.*.name': 'required|string|trim|max:60',
  'members.*.email': 'required|email|distinct:ignore_case',
  terms: 'accepted',
};

const form = document.querySelector('#sign-up');
const members = form.querySelector('#members');
const addButton = form.querySelector('#add-member');
const summary = form.querySelector('#signed-up');

/** An error is shown only once its input has been changed, or the form submitted. */
const touched = new WeakSet();

/** `members[0][email]` has its errors under `members.0.email`. */
const keyOf = (input) => input.name.replace(/\[(\w+)\]/g, '.$1');

function aliasesFor({ name, email, password, repeat, photo, terms }) {
  const row = { 'members.*.name': name, 'members.*.email': email };
  return { name, email, password, password_confirmation: repeat, photo, terms, ...row };
}

/** Writes the form's words, and numbers its rows without a gap, so that they make a list. */
function label(locale) {
  const texts = textsFor(locale);
  form.lang = locale;
  for (const node of form.querySelectorAll('[data-text]')) node.textContent = texts[node.dataset.text];
  for (const [index, row] of [...members.children].entries()) {
    for (const input of row.querySelectorAll('input')) input.name = `members[${index}][${input.dataset.key}]`;
    row.querySelector('.remove').ariaLabel = `${texts.remove} ${index + 1}`;
  }
}

function showError(input, message) {
  const field = input.closest('.field');
  const note =
    field.querySelector('.error') ?? field.appendChild(element('p', { className: 'error', ariaLive: 'polite' }));
  note.id = `${keyOf(input)}-error`;
  if (note.textContent !== message) note.textContent = message;
  input.setAttribute('aria-describedby', note.id);
  input.ariaInvalid = String(message !== '');
}

function showOutcome({ success, data }) {
  summary.hidden = !success;
  if (!success) return form.querySelector('[aria-invalid=true]')?.focus();
  const { password_confirmation: _, ...shown } = data;
  showJson(summary.querySelector('pre'), toJson({ ...shown, password: '••••••••' }));
  summary.focus();
}

function addRow() {
  members.append(document.querySelector('#member').content.cloneNode(true));
  return members.lastElementChild;
}

/** Validates the sign-up form as it is filled in. Returns a function that does so again. */
export function startSignUp(validator, locale) {
  const check = latestOnly(() => {
    const schema = validator.compile(rules, { aliases: aliasesFor(textsFor(locale())) });
    return schema.safeParseAsync(new FormData(form), { locale: locale() });
  });
  const refresh = async () => {
    label(locale());
    const result = await check();
    for (const input of result ? form.querySelectorAll('input') : []) {
      showError(input, (touched.has(input) && result.errors?.first(keyOf(input))) || '');
    }
    return result;
  };
  const edit = () => {
    summary.hidden = true;
    refresh();
  };

  form.addEventListener('input', edit);
  form.addEventListener('change', ({ target }) => {
    touched.add(target);
    edit();
  });
  addButton.addEventListener('click', () => {
    addRow().querySelector('input').focus();
    edit();
  });
  members.addEventListener('click', ({ target }) => {
    if (!target.matches('.remove')) return;
    target.closest('.member').remove();
    addButton.focus();
    edit();
  });
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    for (const input of form.querySelectorAll('input')) touched.add(input);
    const result = await refresh();
    if (result) showOutcome(result);
  });

  addRow();
  refresh();
  return refresh;
}
