import * as rules from './index';

/** Every built-in rule, by name. */
export const builtInRules = rules;
