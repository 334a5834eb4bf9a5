import type { Builder } from '../reader/input';
import { EXPAND, RECIPE } from '../reader/input';
import { toSnakeCase } from '../values/text';

type Limit<Measure extends string> = Measure | `${'min' | 'max'}_${Measure}` | `${'min' | 'max'}${Capitalize<Measure>}`;

/** Pixels, and ratios of width to height as a number or as text such as `'3/2'`. */
export type DimensionLimits = { readonly [Key in Limit<'width' | 'height'>]?: number | undefined } & {
  readonly [Key in Limit<'ratio'>]?: number | string | undefined;
};

/** An image within the limits, such as `{ minWidth: 100, ratio: 3 / 2 }`. */
export const dimensions = (limits: DimensionLimits): Builder<'file'> => {
  const parameters = Object.entries(limits).flatMap(([name, limit]) =>
    limit === undefined ? [] : `${toSnakeCase(name)}=${limit}`,
  );
  const tuple = ['dimensions', ...parameters];
  return { [EXPAND]: (reader) => reader.readField([tuple]), [RECIPE]: tuple };
};
