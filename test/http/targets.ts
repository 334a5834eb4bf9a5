import { ValidationError, Validator } from 'rulepipe';
import { FormRequest } from 'rulepipe/http';
import de from 'rulepipe/lang/de';
import ptBR from 'rulepipe/lang/pt-BR';

export const validator = new Validator({ languages: { de, 'pt-BR': ptBR } });
export const limits = { json: 2000, form: 2000, multipart: 20_000 };

/** Lets a test see that a rule has begun, and what became of its signal. */
export const slowRule = { started: (_signal) => {} };

class SavePost extends FormRequest {
  authorize() {
    if (this.header('X-User') === 'broken') throw new Error('authorize broke');
    if (this.header('X-User') === 'silent') throw undefined;
    return this.header('X-User') !== 'guest';
  }

  prepare(data) {
    return { ...data, id: this.params.id };
  }

  rules() {
    return {
      id: 'required|integer',
      title: this.method === 'PATCH' ? 'sometimes|string' : 'required|string',
      note: ['nullable', (value) => value !== 'break' || Promise.reject(new Error('rule broke'))],
      tags: 'list',
    };
  }

  passedValidation({ title }) {
    if (title === 'Taken') throw ValidationError.withMessages({ title: 'Title is taken.' });
  }

  failedValidation() {
    if (!this.header('X-Page')) return;
    const headers = [
      ['location', '/form'],
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ];
    return new Response(null, { status: 303, headers });
  }
}

const waitForever = (_, { signal }) => new Promise(() => slowRule.started(signal));

/** The routes that every server has. */
export const targets = {
  '/orders': validator.compile({
    name: 'required|string',
    größe: 'string',
    gift: 'boolean',
    tags: 'list',
    items: 'list',
    'items.*.qty': 'required|integer|min:1',
    'items.*.photo': 'file',
    receipt: 'file|max:8',
    scans: 'list',
    'scans.*': 'file',
  }),
  '/posts/:id': SavePost,
  '/slow': validator.compile({ name: waitForever }),
};

/** The data as JSON, with each file's name and content. */
export async function describeData(value) {
  if (value instanceof File) return `${value.name}: ${await value.text()}`;
  if (Array.isArray(value)) return Promise.all(value.map(describeData));
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(async ([key, child]) => [key, await describeData(child)]);
  return Object.fromEntries(await Promise.all(entries));
}
