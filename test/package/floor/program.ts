// A program written against 0.1.0: its subclasses, and the types that it inferred from rules.
import * as rulepipe from 'rulepipe';
import { defineRule, defineRules, ErrorBag, type Infer, type InferInput, Rule, rule, Validator } from 'rulepipe';
import { cast, Dto, type DtoClass, type DtoOptions, type Morph, morph } from 'rulepipe/dto';
import { FormRequest, type RequestContext, type RequestData, type Validated } from 'rulepipe/http';
import de from 'rulepipe/lang/de';

/** Compiles only where each of the two types is assignable to the other. */
declare function typeOf<Now>(value?: Now): {
  was<Released>(...broken: [Now, Released] extends [Released, Now] ? [] : [never]): void;
};

declare const data: unknown;

declare module 'rulepipe' {
  interface CustomRules {
    code: `C-${string}`;
  }
}

// Classes to construct and to extend
export const errors: rulepipe.RulepipeError[] = [
  new rulepipe.AsyncRuleError('a'),
  new rulepipe.LanguageError('a'),
  new rulepipe.LimitError('a'),
  new rulepipe.RuleNotFoundError('a'),
  new rulepipe.RuleOverrideError('a'),
  new rulepipe.RuleParameterError('a'),
  new rulepipe.RulepipeError('a', { cause: 1 }) satisfies Error,
  new rulepipe.ValidationError(new ErrorBag()),
];

class Slug extends Rule {
  override readonly name = 'slug';
  override message = 'No slug';
  override fillableParams = ['separator'];
  override implicit = true;
  override async = true;
  // Names that the base class left free.
  type = 7;
  convert = 'never';
  check(value: unknown, context: rulepipe.RuleContext) {
    return Promise.resolve(value === context.parameter('separator') || 'No');
  }
  override modifyValue(value: unknown, _context: rulepipe.RuleContext) {
    return value;
  }
  override beforeValidate(_context: rulepipe.RuleContext) {}
  override jsonSchema(parameters: string[]) {
    return { pattern: parameters[0] };
  }
}

export class Logging extends Validator {
  override make<const Given extends rulepipe.Rules>(
    input: unknown,
    given: Given,
    messages?: rulepipe.Messages,
    aliases?: rulepipe.Messages,
  ): rulepipe.Validation<InferInput<Given>> {
    return super.make(input, given, messages, aliases);
  }
  override compile<const Given extends rulepipe.Rules>(
    given: Given,
    options?: rulepipe.SchemaOptions,
  ): rulepipe.Schema<Infer<Given>, InferInput<Given>, Given> {
    return super.compile(given, options);
  }
}

export class Store extends FormRequest<Request> {
  override trimStrings = false;
  override emptyToNull = false;
  constructor(context: RequestContext<Request>) {
    super(context);
    this.data = { url: this.request.url, id: this.params.id, user: this.meta.user };
    typeOf([this.method, this.locale, this.header('host') ?? '']).was<string[]>();
    typeOf(this.signal).was<AbortSignal>();
  }
  async rules() {
    return defineRules({ id: 'required|integer' });
  }
  override prepare(input: Record<string, unknown>) {
    return input;
  }
  override authorize = async () => true;
  override messages = () => ({ id: { required: 'Which?' } });
  override aliases = async () => ({ id: 'number' });
  override withValidator(validation: rulepipe.Validation) {
    validation.after((done) => done.errors().add('id', 'No'));
  }
  override failedValidation(bag: ErrorBag) {
    return Response.json(bag);
  }
}
typeOf<RequestData<typeof Store>>().was<{ id: number }>();
typeOf<Validated<typeof Store>>().was<{ validated: { id: number } }>();

// Types read from rules
const between = defineRule({
  parameters: ['min', 'max?'],
  create:
    ([min, max]) =>
    () =>
      min.length < (max ?? '').length,
});
const validator = new Validator({ languages: { de } }).addValidator('slug', new Slug()).addValidator('span', between);
const rules = defineRules({
  id: ['required', 'integer', ['min', 1], new Slug(), between, /1/, (value) => value !== 2],
  code: 'nullable|code',
  size: ['string', rule.in(['s', 'm']), rule.default('s')],
  pin: 'digits:4|confirmed',
  lines: 'required|list',
  'lines.*.at': 'required|date',
  'lines.*.to': rule.anyOf(['email', { id: 'required|integer:strict' }]),
});
const order = validator.compile(rules);

type Common = { code?: `C-${string}` | null; size: 's' | 'm' };
type To = { to?: string | { id: number } };
type Output = Common & { id: number; pin?: string; lines: ({ at: Date } & To)[] };
type Input = Common & { id: string | number; pin?: string | number; lines: ({ at: string | Date } & To)[] };

typeOf<Infer<typeof rules>>().was<Output>();
typeOf<InferInput<typeof order>>().was<Input>();
typeOf(order.parse(data)).was<Output>();
typeOf(order.pick('id', ['lines.*.at']).parse(data)).was<{ id: number; lines: { at: Date }[] }>();
typeOf(order.omit('lines', 'size', 'pin', 'code').partial().extend({ n: 'accepted' }).parse(data)).was<{
  id?: number;
  n: true;
}>();
typeOf(validator.compile(JSON.parse('{}')).parse(data)).was<Record<string, unknown>>();
order satisfies rulepipe.Schema<Output, Input> satisfies rulepipe.Schema;
export const sent = (input: Input): NonNullable<(typeof order)['~standard']['types']>['input'] => input;

const validation = validator.make(data, rules, { 'any.key': 'A' }, { any: { key: 'b' } });
typeOf(validation.validated()).was<Input>();
typeOf([validation.getValidData().lines?.[0]?.at]).was<(string | Date | undefined)[]>();
typeOf([validation.getInvalidData().id, validation.getValidatedData().lines]).was<unknown[]>();
validation satisfies rulepipe.Validation<Input> satisfies rulepipe.Validation;
validation.errors().first('any.key');
validation.errors().truncated = true;

// Data objects
class Line extends Dto({ qty: 'required|integer' }) {}
const item: Morph<typeof Line> = morph('kind', { line: Line });
const options: DtoOptions<{ qty: 'integer' }> = { validator, messages: {}, aliases: {}, hidden: ['qty'], lazy: [] };
class Cart extends Dto(
  { at: 'required', n: 'integer', item: ['required', item] },
  {
    defaults: { n: 1 },
    casts: { at: cast.date() },
    computed: { year: (cart) => cart.at.getFullYear() },
    mapInput: { when: 'at' },
    mapOutput: (cart) => ({ cart, options }),
  },
) {}
const { at, n, year, item: line } = Cart.from(data, { locale: 'de' });
typeOf({ at, n, year, line }).was<{ at: Date; n: number; year: number; line: Line }>();
typeOf([Cart.fromArgs(['--n=1']), Cart.unchecked(data), ...Cart.collect(data)]).was<Cart[]>();
typeOf(Cart.fromAsync(data)).was<Promise<Cart>>();
typeOf(Cart.collectAsync(data)).was<Promise<Cart[]>>();
typeOf(Cart.safeFrom(data)).was<rulepipe.ParseResult<Cart>>();
typeOf(Cart.safeFromAsync(data)).was<Promise<rulepipe.ParseResult<Cart>>>();
Line satisfies DtoClass<{ qty: number }, { qty: string | number }, 'qty'>;
