import { element, latestOnly, showJson, toJson } from './dom.js';
import { samples } from './samples.js';

const find = (id) => document.getElementById(id);

/** Reads one editor. What is wrong with its text is shown below it, and gives `undefined`. */
function read(id, convert) {
  const editor = find(id);
  // The last line break makes the coloured copy as tall as the text area.
  showJson(editor.previousElementSibling, `${editor.value}\n`);
  let result;
  let problem = '';
  try {
    result = convert(JSON.parse(editor.value.trim() === '' ? '{}' : editor.value));
  } catch (error) {
    problem = error.message;
  }
  find(`${id}-problem`).textContent = problem;
  editor.ariaInvalid = String(problem !== '');
  return result;
}

async function check(validator, locale) {
  const schema = read('rules', (rules) => validator.compile(rules));
  const data = read('data', (value) => value);
  if (!schema || data === undefined) return { state: 'unread', issues: [] };
  const result = await schema.safeParseAsync(data, { locale });
  if (result.success) return { state: 'valid', issues: [], output: result.data };
  const passed = (await schema.validateAsync(data)).getValidData();
  return { state: 'invalid', issues: result.errors.issues(), output: passed };
}

function show({ state, issues, output }, locale) {
  const count = `${issues.length} ${issues.length === 1 ? 'error' : 'errors'}`;
  const toItem = ({ key, rule, message }) =>
    element(
      'li',
      {},
      element('span', { className: 'where' }, element('code', {}, key), element('code', { className: 'rule' }, rule)),
      element('span', { className: 'message', lang: locale }, message),
    );
  find('results').dataset.state = state;
  find('verdict').textContent = { unread: 'Not checked', valid: 'Valid', invalid: count }[state];
  find('errors').replaceChildren(...issues.map(toItem));
  find('output-title').textContent = state === 'invalid' ? 'Fields that passed' : 'Parsed output';
  showJson(find('output'), output === undefined ? '' : toJson(output));
}

/** Validates the editors' data by their rules at each keystroke. Returns a function that does so again. */
export function startEditor(validator, locale) {
  const checkLatest = latestOnly(() => check(validator, locale()));
  const refresh = async () => {
    const result = await checkLatest();
    if (result) show(result, locale());
  };
  const load = ({ rules, data }) => {
    find('rules').value = rules;
    find('data').value = data;
    refresh();
  };
  for (const [name, sample] of Object.entries(samples)) {
    find('samples').append(element('button', { type: 'button', onclick: () => load(sample) }, name));
  }
  for (const id of ['rules', 'data']) find(id).addEventListener('input', refresh);
  load(samples.Order);
  return refresh;
}
