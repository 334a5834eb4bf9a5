// The members of `rule` as exports of their own, so that a bundle holds only those that it uses.
export { anyOf } from './any-of';
export { notIn, oneOf as in, oneOfEnum as enum } from './choices';
export { excludeIf, prohibitedIf, requiredIf, when } from './conditional';
export { exists, unique } from './database';
export { dimensions } from './dimensions';
export { lazy } from './lazy';
export { password } from './password';
export { union } from './union';
export { defaultTo as default, instanceOf } from './values';
