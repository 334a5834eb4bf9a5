import { expect, test } from 'vitest';
import { defineRule, RuleOverrideError, Validator } from '../../src';
import { laravel } from '../../src/laravel';

const isOurs = (value) => value === 'ours';
const WAYS = {
  extend: (validator, name) => validator.extend(name, isOurs),
  extendImplicit: (validator, name) => validator.extendImplicit(name, isOurs),
  addValidator: (validator, name) => validator.addValidator(name, defineRule({ create: () => isOurs })),
};

test.each(Object.entries(WAYS))('%s takes a name that Laravel lacks, once', (_, register) => {
  const validator = laravel();
  for (const name of ['iban', 'postalCode', 'zip', 'float', 'min_length', 'brand_new']) {
    expect(register(validator, name)).toBe(validator);
    expect([validator.check('ours', name), validator.check('12345', name)]).toEqual([true, false]);
    expect(() => register(validator, name)).toThrow(RuleOverrideError);
  }
});

test.each(Object.entries(WAYS))("%s takes one of Laravel's names only after allowRuleOverride()", (_, register) => {
  const validator = register(laravel(), 'iban');
  for (const name of ['email', 'AlphaDash', 'int']) expect(() => register(validator, name)).toThrow(RuleOverrideError);
  validator.allowRuleOverride();
  for (const name of ['email', 'url']) expect(register(validator, name).check('ours', name)).toBe(true);
});

test("an application's rule takes its own parameters, and leaves other validators alone", () => {
  const validator = laravel().extend('phone', (value, { parameters }) => parameters.includes(value));
  expect(validator.compile({ x: 'phone:AUTO,mobile' }).parse({ x: 'mobile' })).toEqual({ x: 'mobile' });
  expect([validator instanceof Validator, laravel().check('mobile', 'phone')]).toEqual([true, false]);
});
