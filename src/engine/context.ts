import type { RuleContext } from '../definitions/context';
import { parameterNames } from '../definitions/parameters';
import type { Path } from '../paths/path';
import type { Template } from '../paths/template';
import { readTemplate } from '../paths/template';
import type { Key } from '../values/containers';
import type { CompiledRule } from './compiled-rule';
import type { Run } from './run';
import type { View } from './view';

const NO_META = Object.freeze({});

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

  private read(template: Template): unknown {
    const { run, keys, view } = this;
    return view.overlay ? view.overlay.readWhole(run, template, keys) : readTemplate(run.data, template, keys);
  }
}
