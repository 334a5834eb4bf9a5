import type { RuleContext } from '../definitions/context';
import { parameterNames } from '../definitions/parameters';
import type { Path } from '../paths/path';
import type { Template } from '../paths/template';
import { isWithin, keyOf } from '../paths/template';
import type { Container, Key } from '../values/containers';
import { copyContainer, defineKey, isContainer, readKey } from '../values/containers';
import type { CompiledRule } from './compiled-rule';
import { readThrough } from './overlay';
import type { Run } from './run';
import type { View } from './view';

const NO_META = Object.freeze({});

/** A container with more members than this is copied once for all its rows. */
const WIDE = 256;

/** A copy of `container` with one member replaced. */
function withMember(container: unknown, key: Key, value: unknown, run: Run): Container {
  if (!isContainer(container)) return { [key]: value };
  const { latest } = run.notes;
  const last = latest.get(container);
  const copy = (last?.result as Container | undefined) ?? copyContainer(container);
  if (last) defineKey(copy, last.input as Key, readKey(container, last.input as Key));
  if (last || Object.keys(copy).length > WIDE) latest.set(container, { input: key, result: copy });
  defineKey(copy, key, value);
  return copy;
}

/** It keeps its own place, since a rule may still hold it when the walk has moved on. */
export class Context implements RuleContext {
  readonly meta: Readonly<Record<string, unknown>>;
  readonly signal: AbortSignal | undefined;
  declare placeholders: Map<string, string> | undefined;

  constructor(
    readonly rule: CompiledRule,
    private readonly run: Run,
    readonly keys: readonly Key[] = run.keys.slice(),
    private readonly view: View = run.view,
  ) {
    this.meta = run.options?.meta ?? NO_META;
    this.signal = run.options?.signal;
  }

  get key(): string {
    return this.path.join('.');
  }

  get path(): Path {
    return this.run.fromRoot(this.run.locate(this.rule.site.template, this.keys, this.view));
  }

  get data(): unknown {
    return this.read(this.rule.site.root);
  }

  get row(): unknown {
    return this.read(this.rule.site.row);
  }

  get parameters(): readonly string[] {
    return this.rule.parameters;
  }

  parameter(name: string): string | undefined {
    return this.parameters[parameterNames(this.rule.definition).indexOf(name)];
  }

  getValue(path: string): unknown {
    return this.read(this.rule.site.reference(path).template);
  }

  setPlaceholder(name: string, text: string | number): void {
    this.placeholders ??= new Map();
    this.placeholders.set(name.replace(/^:/, ''), String(text));
  }

  /** Users' code may look anywhere inside what it gets, so a value that is overlaid further down is put in. */
  private read(template: Template): unknown {
    const { run, keys } = this;
    const { overlay } = this.view;
    const value = readThrough(overlay, run.data, template, keys);
    if (!overlay || overlay.template.length <= template.length || !isWithin(overlay.template, template, keys))
      return value;
    const below = overlay.template.slice(0, template.length + 1);
    return withMember(value, keyOf(below.at(-1) as Key, keys), this.read(below), run);
  }
}
