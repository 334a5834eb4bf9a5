import { rule, Validator } from '../../dist/index.js';
import { isKnownCustomer, isStocked, keysOfShape, SHAPES, toRequest } from '../inputs.js';
import { flatRules, nestedRules, RULES, rulesWithId, signUpRules } from '../rules.js';

const forEachWorkload = (create) =>
  Object.fromEntries(Object.entries(RULES).map(([name, rules]) => [name, () => create(rules)]));

const dataOrMessages = (result) => (result.success ? result.data : result.errors.all());

function parser(rules, options) {
  const schema = new Validator(options).compile(rules);
  return (data) => dataOrMessages(schema.safeParse(data));
}

const payment = rule.union('type', {
  card: { holder: 'required|string', month: 'required|integer|between:1,12' },
  bank: { account: 'required|string', reference: 'required|string' },
  cash: { amount: 'required|numeric' },
});

const rulesOfShape = (shape) => ({
  shape: 'required|integer',
  ...Object.fromEntries(
    keysOfShape(shape).map((key, at) => [key, at % 2 ? 'required|integer|min:0' : 'required|string|max:20']),
  ),
});

const parsing = (options) => ({
  ...forEachWorkload((rules) => parser(rules(), options)),
  tidied: () => parser(nestedRules(), { ...options, trimStrings: true, emptyToNull: true }),
  customRule: () => parser({ ...nestedRules(), 'items.*.sku': ['required|string|max:20', isStocked] }, options),
  union() {
    const { reference, customer, items } = nestedRules();
    return parser({ reference, customer, items, 'items.*': payment }, options);
  },
  manySchemas() {
    const validator = new Validator(options);
    const schemas = Array.from({ length: SHAPES }, (_, shape) => validator.compile(rulesOfShape(shape)));
    return (data) => dataOrMessages(schemas[data.shape].safeParse(data));
  },
  asyncRule() {
    const schema = new Validator(options).compile({
      ...nestedRules(),
      customer: ['required|string|max:60', isKnownCustomer],
    });
    return async (data) => dataOrMessages(await schema.safeParseAsync(data));
  },
});

const formRequest = (type) => async () => {
  const { FormRequest, validateRequest } = await import('../../dist/http.js');
  class SignUp extends FormRequest {
    rules() {
      return flatRules();
    }
  }
  return async (body) => dataOrMessages(await validateRequest(toRequest(type, body), SignUp));
};

export const safeParse = {
  ...parsing({}),
  jsonRequest: formRequest('application/json'),
  formRequest: formRequest('application/x-www-form-urlencoded'),
};
export const interpreted = parsing({ codegen: false });

export const passes = forEachWorkload((rules) => {
  const schema = new Validator().compile(rules());
  return (data) => (schema.passes(data) ? data : []);
});

function making(make) {
  const validator = new Validator();
  return (data) => {
    const validation = make(validator, data).validate();
    return validation.passes() ? validation.validated() : validation.errors().all();
  };
}

let id = 0;

export const make = {
  ...forEachWorkload((rules) => making((validator, data) => validator.make(data, rules()))),
  ownMessages: () =>
    making((validator, data) =>
      validator.make(
        data,
        signUpRules(),
        { 'email.email': 'Check your :attribute.', 'age.min': 'You must be :min.', required: 'Give your :attribute.' },
        { email: 'email address', username: 'user name' },
      ),
    ),
  newId: () => making((validator, data) => validator.make(data, rulesWithId(id++))),
};
