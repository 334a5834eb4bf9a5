import { readTemplate } from '../../paths/template';
import { readKey } from '../../values/containers';
import { equalTo } from '../../values/equality';
import type { Binding } from '../binding';
import { defineRule } from '../definition';
import { labelsOf, Reference } from '../reference';
import type { Site } from '../site';

/** As in Laravel, `null` is the same as an absent field. */
function sameAs(other: Reference): Binding {
  return {
    ...other.relate(
      (otherValue = null) => equalTo(otherValue),
      (value, isSame) => isSame(value),
    ),
    placeholders: { other: (words) => words.label(other) },
  };
}

function confirmedBy(other: Reference, { template }: Site): Binding {
  return { ...sameAs(other), claims: other.siblingKey(template) };
}

function confirmedBySuffix(site: Site): Binding {
  const parent = site.template.slice(0, -1);
  const key = site.template.at(-1);
  if (typeof key !== 'number') return confirmedBy(new Reference([...parent, `${key}_confirmation`]), site);
  return {
    test: (value, at) => equalTo(readKey(readTemplate(parent, at), `${at.keys[key]}_confirmation`) ?? null)(value),
  };
}

export const otherFieldRules = {
  same: defineRule({ parameters: ['other'], create: ([key], { site }) => sameAs(site.reference(key)) }),
  confirmed: defineRule({
    parameters: ['other?'],
    create: ([key], { site }) => (key === undefined ? confirmedBySuffix(site) : confirmedBy(site.reference(key), site)),
  }),
  different: defineRule({
    parameters: ['...other'],
    create(keys, { site }) {
      const others = keys.map((key) => site.reference(key));
      return {
        test: (value, at) => !others.some((other) => other.digest(at, equalTo)(value)),
        placeholders: { other: labelsOf(others, 'and') },
      };
    },
  }),
};
