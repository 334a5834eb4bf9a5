import { readMember } from '../values/containers';
import { type Children, type Field, type Lane, Stage, type Step } from './field';
import { handleUnknownKeys, visit } from './interpreter';
import { writeLimits } from './lane-code';
import type { Mode, Run } from './run';
import { type Code, Source } from './source';

export type Walk = (data: unknown, run: Run) => unknown;

/** Where a value is while its code is written. */
interface Spot {
  readonly value: Code;
  readonly output: Code;
  /** The object that holds the value. A row of a list has none. */
  readonly holder: Code | undefined;
  /** Tells the run which rows the loops are at, ending in a comma. It is written only on paths that need it. */
  readonly placeRun: Code;
  /** Leaves the enclosing container once the run has halted. */
  readonly leave: Code;
}

/**
 * Writes the walk for one mode. A value that keeps to one of its field's lanes is handled in line.
 * Any other goes to the interpreter, which alone knows how a field fails.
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
      holder: undefined,
      placeRun: code``,
      leave: code`break root`,
    };
    return code`function (data, run) { let output, number; root: { ${this.field(root, spot)} } return output; }`;
  }

  private field(field: Field, spot: Spot): Code {
    const { code } = this;
    const { value, output } = spot;
    const interpret = code`{
      ${spot.placeRun} ${output} = ${visit}(${field}, ${value}, run, ${!spot.holder});
      if (run.halted) ${spot.leave};
    }`;
    if (field.branch || (field.finishers.length > 0 && this.mode === 'parse')) return interpret;

    const unskipped = field.steps.filter(({ stage }) => stage !== Stage.ordinary);
    const canBeEmpty =
      !field.children?.whenAbsent.length &&
      unskipped.every(({ test, check }) => test && check.definition.role !== 'required');
    const whenEmpty = (empty: Code): Code =>
      this.when([code`${value} === ${empty}`, ...this.tests(unskipped, spot)], code`${output} = ${empty};`);
    return this.source.join([
      ...field.lanes.map((lane) => this.lane(field, lane, spot)),
      canBeEmpty && field.nullable && whenEmpty(code`null`),
      canBeEmpty && whenEmpty(code`undefined`),
      interpret,
    ]);
  }

  private when(conditions: (Code | false | undefined)[], body: Code): Code {
    return this.code`if (${this.source.join(conditions, this.code` && `)}) { ${body} } else`;
  }

  private lane(field: Field, lane: Lane, spot: Spot): Code | undefined {
    const { code } = this;
    const { value, output } = spot;
    const conditions = [...writeLimits(lane, value, this.source), ...this.tests(lane.unguarded, spot)];
    if (field.children) {
      const body = this.children(field, field.children, lane, spot);
      return body && this.when(conditions, body);
    }
    if (this.mode !== 'parse' || !field.convert || field.keeps === lane.kind) {
      return this.when(conditions, code`${output} = ${value};`);
    }
    if (lane.kind === 'numeral' && field.keeps === 'number') return this.when(conditions, code`${output} = number;`);
    return this.when([...conditions, code`(${output} = ${field.convert}(${value})) !== undefined`], code``);
  }

  /** Where a rule compares with a sibling, the sibling is read here, which is far faster than by its path. */
  private tests(steps: readonly Step[], { value, holder, placeRun }: Spot): Code[] {
    return steps.map(({ test, check: { binding, site } }) => {
      const { other, digest, holds } = binding.relation ?? {};
      const sibling = other?.siblingKey(site.template);
      if (!holder || sibling === undefined) return this.code`(${placeRun} ${test}(${value}, run))`;
      return this.code`${holds}(${value}, ${digest}(${this.read(holder, sibling)}))`;
    });
  }

  /** A property of `Object.prototype` is a constant to the optimiser, so minding it costs nothing. */
  private read(record: Code, key: string): Code {
    return this.code`${Object.prototype}[${key}] === undefined ? ${record}[${key}] : ${readMember}(${record}, ${key})`;
  }

  /** Objects of named children and lists of rows are written out. Rarer shapes are left to the interpreter. */
  private children(field: Field, children: Children, { kind }: Lane, spot: Spot): Code | undefined {
    const { named, each } = children;
    if (each) return kind === 'list' && named.length === 0 ? this.list(field, each, spot) : undefined;
    return named.some(({ isReserved }) => isReserved) ? undefined : this.object(field, children, spot);
  }

  private list({ depth }: Field, each: Field, { value, output, placeRun, leave }: Spot): Code {
    const { code, source, builds } = this;
    const [index, row, result, loop] = [source.name(), source.name(), source.name(), source.name()];
    const hasGaps = source.name();
    const keep = code`if (${result} === undefined) ${hasGaps} = true; else ${output}[${index}] = ${result};`;
    const rowSpot = {
      value: row,
      output: result,
      holder: undefined,
      placeRun: code`${placeRun} run.keys[${depth}] = ${index},`,
      leave: builds ? code`{ ${keep} ${output}.length = ${index} + 1; break ${loop}; }` : leave,
    };
    return source.join([
      builds && code`let ${hasGaps} = false; ${output} = new Array(${value}.length);`,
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
    const [block, hasHalted] = [source.name(), source.name()];
    const members = named.map((child) => ({ child, key: child.key, input: source.name(), result: source.name() }));
    const leaveBlock = builds ? code`{ ${hasHalted} = true; break ${block}; }` : leave;
    const checks = members.map(({ child, key, input, result }) => {
      const spot = { value: input, output: result, holder: value, placeRun, leave: leaveBlock };
      return code`const ${input} = ${this.read(value, key)}; ${this.field(child, spot)}`;
    });
    const literal = source.join(members.map(({ key, result }) => code`${key}: ${result},`));
    const stores = members.map(({ key, result }) => code`if (${result} !== undefined) ${output}[${key}] = ${result};`);
    const isWhole = [code`true`, ...members.map(({ result }) => code`${result} !== undefined`)];
    const handlesUnknown = unknownKeys === 'reject' || (unknownKeys === 'keep' && builds);
    return source.join([
      code`let ${hasHalted} = false;`,
      ...members.map(({ result }) => code`let ${result};`),
      code`${block}: { ${source.join(checks)} }`,
      builds && this.when(isWhole, code`${output} = { ${literal} };`),
      builds && code`{ ${output} = {}; ${source.join(stores)} }`,
      handlesUnknown &&
        code`${placeRun} ${handleUnknownKeys}(${field}, ${value}, ${output}, run); ${hasHalted} = run.halted;`,
      code`if (${hasHalted}) ${leave};`,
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
