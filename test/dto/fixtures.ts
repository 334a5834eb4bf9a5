import { Dto } from 'rulepipe/dto';
import { expect } from 'vitest';
import { ValidationError } from '../../src';

export class Line extends Dto({ sku: 'required|string', qty: 'required|integer|min:1' }) {}

export class Order extends Dto(
  { buyer: 'required|string', token: 'string', placed: 'date', lines: 'required|list', 'lines.*': Line },
  {
    mapInput: { 'customer.name': 'buyer' },
    mapOutput: { buyer: 'buyer_name' },
    hidden: ['token'],
    computed: { units: (order) => order.lines.reduce((sum, line) => sum + line.qty, 0) },
  },
) {}

export const body = () => ({
  customer: { name: 'Ann' },
  token: 'secret',
  placed: '2024-03-15T10:00:00Z',
  lines: [
    { sku: 'A', qty: '2', extra: 1 },
    { sku: 'B', qty: 3 },
  ],
  admin: true,
});

export function errorsOf(call) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(ValidationError);
    return error.errors;
  }
  return expect.unreachable('The data was taken.');
}

/** Each error that a call throws, as `key:rule`. */
export const failuresOf = (call) =>
  errorsOf(call)
    .issues()
    .map(({ key, rule }) => `${key}:${rule}`);

export function deepFreeze(value) {
  for (const child of Object.values(value)) if (typeof child === 'object' && child) deepFreeze(child);
  return Object.freeze(value);
}
