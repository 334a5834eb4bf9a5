import { rule, Validator } from 'rulepipe';

const validator = new Validator({ languages: { en: { attributes: { sku: 'SKU', qty: 'quantity' } } } });

const address = validator.compile({
  street: 'required|string|max:80',
  city: 'required|city',
  postal_code: 'required|postal_code',
  country: 'required|country_code',
});

const rules = {
  'customer.name': 'required|string|min:2',
  'customer.email': 'required|email',
  'customer.type': 'required|in:person,company',
  'customer.vat_id': 'required_if:customer.type,company|string',
  shipping: ['required', address],
  billing: ['nullable', address],
  deliver_on: 'required|date|after:today',
  currency: [rule.default('EUR'), 'currency_code'],
  items: 'required|list|max:50',
  'items.*.sku': 'required|regex:/^[A-Z]{3}-\\d{4}$/|distinct',
  'items.*.qty': 'required|integer|between:1,99',
  'items.*.unit_price': 'required|decimal:0,2|min:0',
  'items.*.gift': 'boolean',
  'items.*.gift_note': 'required_if:items.*.gift,true|string|max:120',
};

const aliases = { 'customer.vat_id': 'VAT number', deliver_on: 'delivery date' };

const order = {
  customer: { name: 'Example Ltd', email: 'orders@example', type: 'company' },
  shipping: { street: '1 Harbour Road', city: 'Hamburg', postal_code: '20457', country: 'Germany' },
  billing: null,
  deliver_on: '2020-02-29',
  items: [
    { sku: 'MUG-0001', qty: 2, unit_price: '8.50' },
    { sku: 'TEA-0042', qty: 0, unit_price: '4.999' },
    { sku: 'MUG-0001', qty: 1, unit_price: '8.50', gift: true },
  ],
};

const errors = validator.make(order, rules, {}, aliases).validate().errors();

console.log(`The order has ${errors.count()} errors:`);
for (const { key, message } of errors.issues()) console.log(`  ${key.padEnd(20)} ${message}`);
