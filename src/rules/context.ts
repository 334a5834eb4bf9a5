import { locate, type Place, readTemplate } from '../paths/template';
import type { Key } from '../values/containers';
import type { Check } from './check';

/** What a custom rule knows of the value that it checks. */
export interface RuleContext {
  /** The field's dotted key, such as `items.0.qty`. */
  readonly key: string;
  /** The same as an array, with numbers for list positions. */
  readonly path: readonly (string | number)[];
  /** The data under validation. Inside a nested schema, that schema's value. */
  readonly data: unknown;
  /** What was given to `setMeta`, or as the `meta` option. */
  readonly meta: Readonly<Record<string, unknown>>;
  readonly parameters: readonly string[];
  /** The signal of an async validation, to hand to `fetch` and the like. */
  readonly signal: AbortSignal | undefined;
  /** The parameter at that name's position in `fillableParams`. */
  parameter(name: string): string | undefined;
  /** Another field's value, with `*` taken from the current row. */
  getValue(path: string): unknown;
  /** Fills `:name` in the message of this failure. */
  setPlaceholder(name: string, text: string | number): void;
}

export interface CallOptions {
  /** The language of the messages. */
  locale?: string | undefined;
  /** Anything that custom rules need, as `context.meta`. */
  meta?: Readonly<Record<string, unknown>> | undefined;
  /** Cancels an async validation. */
  signal?: AbortSignal | undefined;
}

const NO_META = Object.freeze({});

/** It keeps its own place, since a rule may still hold it when the walk has moved on. */
export class Context implements RuleContext {
  readonly place: Place;
  readonly meta: Readonly<Record<string, unknown>>;
  readonly signal: AbortSignal | undefined;
  placeholders: Map<string, string> | undefined;

  constructor(
    readonly check: Check,
    { data, keys }: Place,
    options: CallOptions | undefined,
  ) {
    this.place = { data, keys: keys.slice() };
    this.meta = options?.meta ?? NO_META;
    this.signal = options?.signal;
  }

  get key(): string {
    return this.check.site.fixedKey ?? this.path.join('.');
  }

  get path(): Key[] {
    return locate(this.check.site.template, this.place);
  }

  get data(): unknown {
    return readTemplate(this.check.site.scope, this.place);
  }

  get row(): unknown {
    return readTemplate(this.check.site.row, this.place);
  }

  get parameters(): readonly string[] {
    return this.check.parameters;
  }

  parameter(name: string): string | undefined {
    return this.parameters[this.check.parameterNames.indexOf(name)];
  }

  getValue(path: string): unknown {
    return this.check.site.reference(path).read(this.place);
  }

  setPlaceholder(name: string, text: string | number): void {
    this.placeholders ??= new Map();
    this.placeholders.set(name.replace(/^:/, ''), String(text));
  }
}
