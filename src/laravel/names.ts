import type { builtInRules } from '../rules/built-in';
import { toSnakeCase } from '../values/text';

export type RuleName = keyof typeof builtInRules;

/** The built-in rules that Laravel has too. */
export const LARAVEL_NAMES = `
  accepted accepted_if active_url after after_or_equal alpha alpha_dash alpha_num array array_keys ascii bail base64
  before before_or_equal between boolean confirmed contains current_password date date_equals date_format decimal
  declined declined_if different digits digits_between dimensions distinct doesnt_contain doesnt_end_with
  doesnt_start_with email encoding ends_with exclude exclude_if exclude_unless exclude_with exclude_without exists
  extensions file filled gt gte hex_color image in in_array in_array_keys integer ip ipv4 ipv6 json list lowercase lt
  lte mac_address max max_digits mimes mimetypes min min_digits missing missing_if missing_unless missing_with
  missing_with_all multiple_of not_in not_regex nullable numeric present present_if present_unless present_with
  present_with_all prohibited prohibited_if prohibited_if_accepted prohibited_if_declined prohibited_unless prohibits
  regex required required_array_keys required_if required_if_accepted required_if_declined required_unless
  required_with required_with_all required_without required_without_all same size sometimes starts_with string
  timezone ulid unique uppercase url uuid`
  .trim()
  .split(/\s+/) as RuleName[];

/** Whether Laravel has a rule of this name, or takes it as short for one. */
export function isLaravelName(name: string): boolean {
  return [...LARAVEL_NAMES, 'int', 'bool'].includes(toSnakeCase(name));
}
