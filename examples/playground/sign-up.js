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

const inputs = () => [...form.querySelectorAll('input')];

/** An input is checked only once it has been changed, or the form submitted. */
const touched = new WeakSet();

/** `members[0][email]` has its errors under `members.0.email`. */
const keyOf = (input) => input.name.replace(/\[(\w+)\]/g, '.$1');

function aliasesFor({ name, email, password, repeat, photo, terms }) {
  const row = { 'members.*.name': name, 'members.*.email': email };
  return { name, email, password, password_confirmation: repeat, photo, terms, ...row };
}

/** Writes the form's words, numbers its rows, and marks the inputs that the schema requires. */
function label(schema, locale) {
  const texts = textsFor(locale);
  form.lang = locale;
  for (const node of form.querySelectorAll('[data-text]')) node.textContent = texts[node.dataset.text];
  for (const [index, row] of [...members.children].entries()) {
    for (const input of row.querySelectorAll('input')) input.name = `members[${index}][${input.dataset.key}]`;
    row.querySelector('.remove').ariaLabel = `${texts.remove} ${index + 1}`;
  }
  for (const input of inputs()) input.required = schema.describe(keyOf(input)).required;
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

/** Validates the sign-up form as it is filled in. Returns a function to call when the language changes. */
export function startSignUp(validator, locale) {
  const compile = () => validator.compile(rules, { aliases: aliasesFor(textsFor(locale())) });
  let schema = compile();
  const checkTouched = latestOnly(() => {
    const keys = inputs()
      .filter((input) => touched.has(input))
      .map(keyOf);
    return schema.validateOnlyAsync(new FormData(form), keys, { locale: locale() });
  });
  const refresh = async () => {
    label(schema, locale());
    const errors = (await checkTouched())?.errors();
    for (const input of errors ? inputs() : []) showError(input, errors.first(keyOf(input)) ?? '');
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
    for (const input of inputs()) touched.add(input);
    await refresh();
    showOutcome(await schema.safeParseAsync(new FormData(form)));
  });

  addRow();
  refresh();
  return () => {
    schema = compile();
    refresh();
  };
}
