// Each call gives a fresh literal, as a request handler's would.

export const flatRules = () => ({
  name: 'required|string|min:2|max:60',
  username: 'required|string|min:3|max:30',
  email: 'required|email',
  age: 'required|integer|between:18,120',
  role: 'required|in:admin,editor,viewer',
  active: 'required|boolean',
  score: 'required|numeric',
  bio: 'nullable|string|max:200',
});

export const nestedRules = () => ({
  reference: 'required|string|max:20',
  customer: 'required|string|max:60',
  items: 'required|array',
  'items.*.sku': 'required|string|max:20',
  'items.*.qty': 'required|integer|min:1',
  'items.*.price': 'required|numeric|min:0',
  'items.*.unit': 'required|in:piece,box,pallet',
});

export const crossFieldRules = () => ({
  reference: 'required|string|max:20',
  customer: 'required|string|max:60',
  items: 'required|array',
  'items.*.gift': 'required|boolean',
  'items.*.note': 'required_if:items.*.gift,true|string',
  'items.*.low': 'required|integer',
  'items.*.high': 'required|integer|gt:items.*.low',
});

export const dateRules = () => ({ created: 'required|date', start: 'required|date', end: 'required|date|after:start' });

export const signUpRules = () => ({
  name: 'required|string|min:2|max:60',
  username: 'required|string|min:3|max:30',
  email: 'required|email',
  age: 'required|integer|min:18',
  role: 'required|in:admin,editor,viewer',
});

/** As where `unique` is told which row to ignore. */
export const rulesWithId = (id) => ({
  name: 'required|string|min:2|max:60',
  username: `required|string|not_in:user${id}`,
  email: 'required|email',
  age: 'required|integer|min:18',
  role: 'required|in:admin,editor,viewer',
});

export const RULES = {
  flat: flatRules,
  nested: nestedRules,
  formText: flatRules,
  crossField: crossFieldRules,
  dates: dateRules,
};
