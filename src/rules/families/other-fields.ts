import en from '../../../lang/en.json';
import type { Check } from '../../definitions/check';
import { builtIn } from '../../definitions/definition';
import { Reference } from '../../definitions/reference';
import type { Site } from '../../definitions/site';
import { readKey } from '../../values/containers';
import { isEqual } from '../shared/equality';
import { labelsOf, quotedLabel, relate } from '../shared/relations';

/** As in Laravel, `null` is the same as an absent field. */
function sameAs(other: Reference): Check {
  return {
    ...relate(other, (otherValue = null) => otherValue, isEqual),
    placeholders: { other: (words) => words.label(other) },
  };
}

const confirmedBy = (other: Reference): Check => ({ ...sameAs(other), claims: other });

function confirmedBySuffix(site: Site): Check {
  const parent = site.template.slice(0, -1);
  const key = site.template.at(-1);
  if (typeof key !== 'number') return confirmedBy(new Reference([...parent, `${key}_confirmation`]));
  return {
    test: (value, at) => isEqual(value, readKey(at.read(parent), `${at.keys[key]}_confirmation`) ?? null, at),
  };
}

/** Equal to `y`, strictly and deeply: `same:y`. */
export const same = builtIn(['same', 'equal_to', 'equals'], en.same, {
  parameters: ['other'],
  compile: ([key], { site }) => sameAs(site.reference(key)),
});
/** Equal to the field `x_confirmation`. */
export const confirmed = builtIn('confirmed', en.confirmed, {
  parameters: ['other?'],
  compile: ([key], { site }) => (key === undefined ? confirmedBySuffix(site) : confirmedBy(site.reference(key))),
});

/** Equal to none of the fields: `different:y,z`. */
export const different = builtIn(['different', 'not_equal_to'], en.different, {
  parameters: ['...other'],
  compile(keys, { site }) {
    const others = keys.map((key) => site.reference(key));
    return {
      test: (value, at) => !others.some((other) => isEqual(value, other.read(at), at)),
      placeholders: { other: labelsOf(others, 'and'), labels: labelsOf(others, 'and', quotedLabel) },
    };
  },
});
