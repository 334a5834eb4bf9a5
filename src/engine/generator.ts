import { isRecord, readMember } from '../values/containers';
import { isBlankText } from '../values/emptiness';
import { countCodePoints } from '../values/text';
import { type Children, type Field, type Lane, Stage } from './field';
import { handleUnknownKeys, visit } from './interpreter';
import type { Mode, Run } from './run';
import { type Code, Source } from './source';

export type Walk = (data: unknown, run: Run) => unknown;

/** Up to this many choices, comparing each is faster than a set. */
const INLINE_CHOICES = 8;

/** Where a value is while its code is written. */
interface Spot {
  readonly value: Code;
  readonly output: Code;
  readonly isListRow: boolean;
  /** Tells the run which rows the loops are at. It is written only on paths that need it. */
  readonly placeRun: Code;
  /** Leaves the enclosing container once the run has halted. */
  readonly leave: Code;
}

/**
 * Writes the walk for one mode. A value that keeps to one of its field's lanes is handled in line.
 * Any other goes to the interpreter, which alone knows what rules mean.
 */
class WalkWriter {
  private readonly code: Source['code'];
  private readonly builds: boolean;

  constructor(
    private readonly source: Source,
    private readonly mode: Mode,
  ) {
    this.code = source.code;
    this.builds = mode !== 'passes';
  }

  write(root: Field): Code {
    const { code } = this;
    const spot = {
      value: code`data`,
      output: code`output`,
      isListRow: false,
      placeRun: code``,
      leave: code`break root`,
    };
    return code`function (data, run) { let output; root: { ${this.field(root, spot)} } return output; }`;
  }

  private field(field: Field, spot: Spot): Code {
    const { code } = this;
    const { value, output } = spot;
    const interpret = code`{
      ${spot.placeRun} ${output} = ${visit}(${field}, ${value}, run, ${spot.isListRow});
      if (run.halted) ${spot.leave};
    }`;
    if (field.branch || (field.finishers.length > 0 && this.mode === 'parse')) return interpret;

    const skipsAll = (field.stages & ~Stage.ordinary) === 0 && !field.children?.whenAbsent.length;
    const shortcuts = [
      ...field.lanes.map((lane) => this.lane(field, lane, spot)),
      skipsAll && field.nullable && code`if (${value} === null) ${output} = null; else`,
      skipsAll && code`if (${value} === undefined) {} else`,
    ];
    return code`${this.source.join(shortcuts)} ${interpret}`;
  }

  private lane(field: Field, lane: Lane, spot: Spot): Code | undefined {
    const { code } = this;
    const { value, output } = spot;
    const conditions = [
      ...this.limits(lane, value),
      lane.tests.length > 0 && spot.placeRun.text !== '' && code`(${spot.placeRun} true)`,
      ...lane.tests.map((test) => code`${test}(${value}, run)`),
    ];
    let body: Code | undefined = this.builds ? code`${output} = ${value};` : code``;
    if (field.children) body = this.children(field, field.children, lane, spot);
    else if (field.convert && field.keeps !== lane.kind && this.mode === 'parse') {
      conditions.push(code`(${output} = ${field.convert}(${value})) !== undefined`);
      body = code``;
    }
    return body && code`if (${this.source.join(conditions, code` && `)}) { ${body} } else`;
  }

  private limits(lane: Lane, value: Code): (Code | false)[] {
    const { code } = this;
    const { kind, min, max } = lane;
    const hasMin = min > (kind === 'number' ? -Number.MAX_VALUE : 0);
    const hasMax = max < Number.MAX_VALUE;
    if (kind === 'boolean') return [code`typeof ${value} === 'boolean'`];
    if (kind === 'record') {
      const isPlain = code`typeof ${value} === 'object' && ${value} !== null && ${value}.constructor === Object`;
      return [code`((${isPlain}) || ${isRecord}(${value}))`];
    }
    if (kind === 'number') {
      const isNumber = lane.integer ? code`Number.isSafeInteger(${value})` : code`Number.isFinite(${value})`;
      return [isNumber, hasMin && code`${value} >= ${min}`, hasMax && code`${value} <= ${max}`];
    }
    const atMost = hasMax && code`${value}.length <= ${max}`;
    if (kind === 'list') return [code`Array.isArray(${value})`, hasMin && code`${value}.length >= ${min}`, atMost];
    return [
      code`typeof ${value} === 'string'`,
      atMost,
      hasMin && code`(${value}.length >= ${2 * min - 1} || ${countCodePoints}(${value}) >= ${min})`,
      lane.filled && code`${value}.length > 0 && (${value}.charCodeAt(0) > 32 || !${isBlankText}(${value}))`,
      lane.oneOf !== undefined && this.choices(lane.oneOf, value),
      lane.pattern !== undefined && code`${lane.pattern}.test(${value})`,
    ];
  }

  private choices(choices: ReadonlySet<string>, value: Code): Code {
    const { code } = this;
    if (choices.size === 0 || choices.size > INLINE_CHOICES) return code`${choices}.has(${value})`;
    const comparisons = [...choices].map((choice) => code`${value} === ${choice}`);
    return code`(${this.source.join(comparisons, code` || `)})`;
  }

  /** Objects of named children and lists of rows are written out. Rarer shapes are left to the interpreter. */
  private children(field: Field, children: Children, { kind }: Lane, spot: Spot): Code | undefined {
    const { named, each } = children;
    if (each) return kind === 'list' && named.length === 0 ? this.list(field, each, spot) : undefined;
    return named.some(({ key }) => key in Object.prototype) ? undefined : this.object(field, children, spot);
  }

  private list({ depth }: Field, each: Field, { value, output, placeRun, leave }: Spot): Code {
    const { code, source, builds } = this;
    const [index, row, result, hasGaps, loop] = [
      source.name(),
      source.name(),
      source.name(),
      source.name(),
      source.name(),
    ];
    const keep = code`if (${result} === undefined) ${hasGaps} = true; else ${output}[${index}] = ${result};`;
    const rowSpot = {
      value: row,
      output: result,
      isListRow: true,
      placeRun: code`${placeRun} run.keys[${depth}] = ${index},`,
      leave: builds
        ? code`{ ${keep} ${output}.length = Math.min(${output}.length, ${index} + 1); break ${loop}; }`
        : leave,
    };
    return source.join([
      builds && code`let ${hasGaps} = false; ${output} = [];`,
      code`${loop}: for (let ${index} = 0; ${index} < ${value}.length; ${index}++) {`,
      code`const ${row} = ${value}[${index}]; let ${result};`,
      this.field(each, rowSpot),
      builds && keep,
      code`}`,
      builds && code`if (run.halted) ${leave};`,
      builds && code`if (${hasGaps} && run.failures.length === 0) ${output} = ${output}.filter(() => true);`,
    ]);
  }

  private object(field: Field, { named, unknownKeys }: Children, { value, output, placeRun, leave }: Spot): Code {
    const { code, source, builds } = this;
    const block = source.name();
    const members = named.map((child) => ({ child, key: child.key, input: source.name(), result: source.name() }));
    const leaveBlock = builds ? code`break ${block}` : leave;
    const checks = members.map(({ child, key, input, result }) => {
      // A property of `Object.prototype` is a constant to the optimiser, so minding it costs nothing.
      const read = code`${Object.prototype}[${key}] === undefined ? ${value}[${key}] : ${readMember}(${value}, ${key})`;
      const spot = { value: input, output: result, isListRow: false, placeRun, leave: leaveBlock };
      return code`const ${input} = ${read}; ${this.field(child, spot)}`;
    });
    const isWhole = source.join(
      [...members.map(({ result }) => code`${result} !== undefined`), code`true`],
      code` && `,
    );
    const literal = source.join(members.map(({ key, result }) => code`${key}: ${result},`));
    const stores = members.map(({ key, result }) => code`if (${result} !== undefined) ${output}[${key}] = ${result};`);
    const handlesUnknown = unknownKeys === 'reject' || (unknownKeys === 'keep' && builds);
    return source.join([
      ...members.map(({ result }) => code`let ${result};`),
      code`${block}: { ${source.join(checks)} }`,
      builds && code`if (${isWhole}) ${output} = { ${literal} }; else { ${output} = {}; ${source.join(stores)} }`,
      handlesUnknown && code`${placeRun} ${handleUnknownKeys}(${field}, ${value}, ${output}, run);`,
      (builds || handlesUnknown) && code`if (run.halted) ${leave};`,
    ]);
  }
}

/** The walk for each mode, as code. Throws an `EvalError` where the runtime forbids `new Function`. */
export function generate(root: Field): Record<Mode, Walk> {
  const source = new Source();
  const [passes, validate, parse] = (['passes', 'validate', 'parse'] as const).map((mode) =>
    new WalkWriter(source, mode).write(root),
  );
  const walks = source.code`{ passes: ${passes}, validate: ${validate}, parse: ${parse} }`;
  return source.evaluate(walks) as Record<Mode, Walk>;
}
