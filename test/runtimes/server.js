// The smoke test for a runtime that serves requests.
import { Validator } from 'rulepipe';
import { validateRequest } from 'rulepipe/http';
import { observe } from './smoke.js';

const schema = new Validator().compile({ qty: 'required|integer', photo: 'nullable|file' });

function post(qty) {
  const body = new FormData();
  body.set('qty', qty);
  body.set('photo', new File([], ''));
  return validateRequest(new Request('http://localhost/', { method: 'POST', body }), schema);
}

export const observeServer = () =>
  observe({ request: async () => [(await post('2')).data.qty, (await post('two')).response.status] });
