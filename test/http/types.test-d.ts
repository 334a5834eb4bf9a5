import Fastify, { type FastifyRequest } from 'fastify';
import { defineRules, type ErrorBag, Validator } from '../../src';
import { FormRequest, fastifyHook, type RequestData, type Validated, validateRequest } from '../../src/http';
import { typeOf } from '../types/assert';

const schema = new Validator().compile({ age: 'required|integer' });

class Book extends FormRequest<Request> {
  override authorize() {
    return this.request.headers.has('authorization');
  }

  override passedValidation(data: RequestData<typeof Book>) {
    typeOf(data.day).is<Date>();
  }

  async rules() {
    return defineRules({ day: 'required|date', note: 'nullable|string' });
  }
}

typeOf<RequestData<typeof schema>>().is<{ age: number }>();
typeOf<Validated<typeof Book>['validated']>().is<{ day: Date; note?: string | null }>();

const result = await validateRequest(new Request(''), Book);
if (result.success) typeOf(result.data.day).is<Date>();
else typeOf([result.response, result.errors] as const).is<readonly [Response, ErrorBag | undefined]>();

// @ts-expect-error Rules are no target until they are compiled.
validateRequest(new Request(''), { age: 'integer' });

const preHandler = fastifyHook(schema, ({ ip }: FastifyRequest) => ({ meta: { ip } }));
Fastify().post<{ Params: { id: string } }>('/:id', { preHandler }, ({ params }) => typeOf(params.id).is<string>());
