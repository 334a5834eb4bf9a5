import { siblingKey } from '../../definitions/reference';
import { canAssume } from '../../engine/ask';
import type { Call } from '../../engine/call';
import type { CompiledRule } from '../../engine/compiled-rule';
import { ORDINARY } from '../../engine/compiled-rule';
import { Context } from '../../engine/context';
import type { FastPath } from '../../engine/fast-path';
import type { Branch, Children, Field } from '../../engine/field';
import { childrenOf, ownTagOf } from '../../engine/field';
import { visit, visitFully } from '../../engine/interpreter';
import type { Mode } from '../../engine/run';
import type { Template } from '../../paths/template';
import { isContainer, isRecord, readMember, writeKey } from '../../values/containers';
import type { Tidying } from '../../values/tidy';
import { answerSoFar, resumeAt } from './calls';
import { writeLimits } from './limits';
import { writePreparation } from './preparation';
import { writeRefusals } from './refusals';
import type { Code, Source } from './source';

/** The variables and statements around a value while its code is written. */
interface Frame {
  readonly value: Code;
  readonly output: Code;
  /** The object that holds the value, and its children. A row under `*` has none. */
  readonly holder?: { readonly record: Code; readonly children: Children; readonly isRaw: boolean } | undefined;
  readonly isListRow: boolean;
  /** The index or the key of each loop, at its depth. */
  readonly rows: readonly (Code | undefined)[];
  /** Leaves the enclosing container once the run has halted. */
  readonly leave: Code;
  /** Whether the value is yet to be prepared. */
  readonly isRaw: boolean;
}

const hasOwnPreparers = (field: Field): boolean =>
  field.preparers.some(({ rule }) => rule) || childrenOf(field).some(hasOwnPreparers);

/** Whether a value that has taken no fast path needs nothing but the general walk. */
const isLeftToRules = (field: Field): boolean => field.fastPaths.length > 0 && !field.children && !field.visitAndFinish;

/**
 * Writes the walk for one mode. A value that takes one of its field's fast paths is handled in line.
 * Any other goes to the interpreter, which alone knows what a failure does.
 */
export class WalkWriter {
  private readonly code: Source['code'];
  private readonly builds: boolean;

  constructor(
    private readonly source: Source,
    private readonly mode: Mode,
    private readonly tidying: Tidying | undefined,
  ) {
    this.code = source.code;
    this.builds = mode !== 'passes';
  }

  write(root: Field, isRaw: boolean): Code {
    const { code } = this;
    const frame = {
      value: code`data`,
      output: code`output`,
      isListRow: true,
      rows: [],
      leave: code`break root`,
      isRaw,
    };
    return code`function (data, run) {
      const isAsyncRun = ${root.summary.asks} && run.answers !== undefined;
      const callsFreely = ${root.summary.asks} && !isAsyncRun && !run.view.repeats;
      let output, number, context, result;
      root: { ${this.field(root, frame)} }
      return output;
    }`;
  }

  private field(field: Field, frame: Frame): Code {
    const { code, source } = this;
    const { value, output } = frame;
    if (field.branch) return this.union(field, field.branch, frame);
    if (frame.isRaw && !field.children) {
      const prepare = writePreparation(value, field.key, field, this.tidying, source);
      return code`${prepare} ${this.field(field, { ...frame, isRaw: false })}`;
    }
    if (field.finishers.length > 0 && this.mode === 'parse') return this.interpret(field, frame);
    const looksInside =
      field.fastPaths.some(({ unguarded }) => unguarded.length > 0) || field.children?.unknownKeys === 'keep';
    if (frame.isRaw && looksInside) {
      const prepared = this.field(field, { ...frame, isRaw: false });
      return code`${value} = ${this.prepared(field.template, frame)}; ${prepared}`;
    }

    const unskipped = field.steps.filter(({ stage }) => stage !== ORDINARY);
    const canBeEmpty =
      !field.children?.whenAbsent.length &&
      unskipped.every(({ test, definition }) => test && definition.role !== 'required');
    const whenEmpty = (empty: Code): Code =>
      this.when([code`${value} === ${empty}`, ...this.tests(unskipped, frame)], code`${output} = ${empty};`);
    return source.join([
      ...field.fastPaths.map((path) => this.fastPath(field, path, frame)),
      this.calledSchema(field, frame),
      canBeEmpty && field.nullable && whenEmpty(code`null`),
      canBeEmpty && whenEmpty(code`undefined`),
      this.interpret(field, frame),
    ]);
  }

  /** Tells the run which rows the loops are at, ending in a comma. It is written only on paths that need it. */
  private placeRun({ rows }: Frame): Code {
    return this.source.join(rows.map((index, depth) => index && this.code`run.keys[${depth}] = ${index},`));
  }

  private prepared(template: Template, frame: Frame): Code {
    return this.code`(${this.placeRun(frame)} run.read(${template}))`;
  }

  private interpret(field: Field, frame: Frame): Code {
    const value = frame.isRaw ? this.prepared(field.template, frame) : frame.value;
    const refuses = writeRefusals(field, this.source);
    const visiting = this
      .code`${isLeftToRules(field) ? visitFully : visit}(${field}, ${value}, run, ${frame.isListRow})`;
    return this.code`{
      ${this.placeRun(frame)} ${frame.output} = ${refuses ? this.code`${refuses}(${value}, run) ? ${value} : ${visiting}` : visiting};
      if (run.halted) ${frame.leave};
    }`;
  }

  private when(conditions: (Code | false | undefined)[], body: Code): Code {
    return this.code`if (${this.source.join(conditions, this.code` && `)}) { ${body} } else`;
  }

  /** A union whose tag is a member of its value is written out. Other conditions are left to the interpreter. */
  private union(field: Field, { tag, take, sideCount }: Branch, frame: Frame): Code {
    const { code, source } = this;
    const key = ownTagOf(field);
    if (!tag || key === undefined || hasOwnPreparers(field)) return this.interpret(field, frame);
    const name = source.name();
    const sides = Array.from({ length: sideCount - 1 }, (_, side) => {
      const names = [...tag.sides].flatMap(([spelling, of]) => (of === side ? code`${name} === ${spelling}` : []));
      return this.when([source.join([code`false`, ...names], code` || `)], this.field(take(side) as Field, frame));
    });
    return source.join([
      code`let ${name} = ${isRecord}(${frame.value}) ? ${this.read(frame.value, key)} : undefined;`,
      frame.isRaw && writePreparation(name, key, undefined, this.tidying, source),
      ...sides,
      this.interpret(field, frame),
    ]);
  }

  private fastPath(field: Field, path: FastPath, frame: Frame): Code | undefined {
    const { code } = this;
    const { value, output } = frame;
    const called = path.unguarded.filter(({ test }) => !test);
    const tests = this.tests(
      path.unguarded.filter(({ test }) => test),
      frame,
    );
    const canCall = called.some(({ isAsync }) => isAsync) ? code`isAsyncRun` : code`(callsFreely || isAsyncRun)`;
    const conditions = [called.length > 0 && canCall, ...writeLimits(path, value, this.source), ...tests];
    const { convert, keeps } = (this.mode === 'parse' && field.converter) || {};
    let body: Code | undefined;
    if (field.children) body = this.children(field, field.children, path, frame);
    else {
      // What is shared with the input could change while an answer is awaited.
      const shares = path.kind === 'list' || path.kind === 'record' ? code`run.isFinal = false;` : code``;
      if (!convert || keeps === path.kind) body = code`${shares} ${output} = ${value};`;
      else if (path.kind === 'numeral' && keeps === 'number') body = code`${output} = number;`;
      else {
        conditions.push(code`(${output} = ${convert}(${value})) !== undefined`);
        body = shares;
      }
    }
    return (
      body &&
      this.when(
        conditions,
        called.reduceRight((passed, rule) => this.call(rule, field, frame, passed), body),
      )
    );
  }

  /** Where a field only tests a container and calls a schema on it, the schema's output is the field's. */
  private calledSchema({ steps, children, converter }: Field, frame: Frame): Code | undefined {
    const { code } = this;
    const { value, output, leave } = frame;
    const tests = steps.slice(0, -1);
    const { subschema } = steps.at(-1) ?? {};
    if (!subschema?.isCalled || children || converter || !tests.every(({ test, check }) => test && !check.looksInside))
      return undefined;
    const call = subschema as Call;
    return this.when(
      [
        code`${isContainer}(${value})`,
        ...this.tests(tests, frame),
        code`(${this.placeRun(frame)} result = ${call}.enterPlainly(${value}, run)) !== undefined`,
      ],
      code`${output} = ${call}.complete(result, run); if (run.halted) ${leave};`,
    );
  }

  /** Calls users' code. If that does not pass, the interpreter goes on from its result, so it is not called twice. */
  private call(rule: CompiledRule, field: Field, frame: Frame, passed: Code): Code {
    const { code, source } = this;
    const keys = source.join(Array.from(frame.rows, (index) => code`${index ?? 0},`));
    const inAsyncRun = code`(${this.placeRun(frame)} ${answerSoFar}(${field}, ${rule}, ${frame.value}, run, ${canAssume(field, rule)}))`;
    const directly = code`${rule.check.ask}(${frame.value}, context = new ${Context}(${rule}, run, [${keys}]))`;
    return code`if ((result = isAsyncRun ? ${inAsyncRun} : ${directly}) === true) {
      ${passed}
    } else if (isAsyncRun && result === undefined) {
      ${frame.output} = undefined;
    } else {
      if (!isAsyncRun) run.lastCall = ${resumeAt}(${rule}, result, context);
      ${this.interpret(field, frame)}
    }`;
  }

  /** Where a rule compares with a sibling, the sibling is read here, which is far faster than by its path. */
  private tests(rules: readonly CompiledRule[], frame: Frame): Code[] {
    const { code, source } = this;
    const { value, holder } = frame;
    return rules.map(({ test, check: { relation }, site }) => {
      const key = relation && siblingKey(relation.other, site.template);
      const sibling = key === undefined ? undefined : holder?.children.byKey.get(key);
      if (!relation || !holder || key === undefined || (holder.isRaw && (sibling?.children || sibling?.branch))) {
        return code`(${this.placeRun(frame)} ${test}(${value}, run))`;
      }
      const read = this.read(holder.record, key);
      if (!holder.isRaw) return code`${relation.holds}(${value}, ${relation.digest}(${read}), run)`;
      const prepare = writePreparation(code`value`, key, sibling, this.tidying, source);
      return code`${relation.holds}(${value}, ${relation.digest}(${source.helper(relation, () => code`(value) => { ${prepare} return value; }`)}(${read})), run)`;
    });
  }

  /** A property of `Object.prototype` is a constant to the optimiser, so minding it costs nothing. */
  private read(record: Code, key: string): Code {
    return this
      .code`(${Object.prototype}[${key}] === undefined ? ${record}[${key}] : ${readMember}(${record}, ${key}))`;
  }

  /** Objects of named children, and lists and objects of rows, are written out. Rarer shapes are left to the interpreter. */
  private children(field: Field, children: Children, { kind }: FastPath, frame: Frame): Code | undefined {
    const { named, each } = children;
    if (each && named.length > 0) return undefined;
    if (each) return kind === 'list' ? this.list(field, each, frame) : this.keyedRows(field, children, each, frame);
    return named.some(({ isReserved }) => isReserved) ? undefined : this.object(field, children, frame);
  }

  private list({ template }: Field, each: Field, { value, output, rows, leave, isRaw }: Frame): Code {
    const { code, source, builds } = this;
    const [index, row, result, loop, hasGaps] = [
      source.name(),
      source.name(),
      source.name(),
      source.name(),
      source.name(),
    ];
    const keep = code`if (${result} === undefined) ${hasGaps} = true; else ${output}[${index}] = ${result};`;
    const rowFrame = {
      value: row,
      output: result,
      isListRow: true,
      rows: Object.assign([...rows], { [template.length]: index }),
      leave: builds ? code`{ ${keep} ${output}.length = ${index} + 1; break ${loop}; }` : leave,
      isRaw,
    };
    return source.join([
      builds && code`let ${hasGaps} = false; ${output} = new Array(${value}.length);`,
      code`${loop}: for (let ${index} = 0; ${index} < ${value}.length; ${index}++) {`,
      code`let ${row} = ${value}[${index}], ${result};`,
      this.field(each, rowFrame),
      builds && keep,
      code`}`,
      builds && code`if (run.halted) ${leave};`,
      builds && code`if (${hasGaps}) ${output} = run.closeGaps(${output});`,
    ]);
  }

  private keyedRows(field: Field, children: Children, each: Field, frame: Frame): Code | undefined {
    const { code, source, builds } = this;
    const { value, output, rows, leave, isRaw } = frame;
    const isPlain = !children.promisesArray && !children.handleUnknownKeys;
    // Tidying goes by a value's key, which is not known here.
    if (!isPlain || (isRaw && this.tidying)) return undefined;
    const [key, row, result, loop] = [source.name(), source.name(), source.name(), source.name()];
    const keep = builds && code`if (${result} !== undefined) ${writeKey}(${output}, ${key}, ${result});`;
    const rowFrame = {
      value: row,
      output: result,
      isListRow: false,
      rows: Object.assign([...rows], { [field.template.length]: key }),
      leave: keep ? code`{ ${keep} break ${loop}; }` : leave,
      isRaw,
    };
    return source.join([
      builds && code`${output} = {};`,
      code`${loop}: for (const ${key} of Object.keys(${value})) { let ${row} = ${value}[${key}], ${result};`,
      this.field(each, rowFrame),
      keep,
      code`}`,
      builds && code`if (run.halted) ${leave};`,
    ]);
  }

  private object(field: Field, children: Children, frame: Frame): Code {
    const { code, source, builds } = this;
    const { value, output, rows, leave, isRaw } = frame;
    const { named, unknownKeys } = children;
    const [block, hasHalted] = [source.name(), source.name()];
    const members = named.map((child) => ({ child, key: child.key, input: source.name(), result: source.name() }));
    const leaveBlock = builds ? code`{ ${hasHalted} = true; break ${block}; }` : leave;
    const holder = { record: value, children, isRaw };
    const checks = members.map(({ child, key, input, result }) => {
      const member = { value: input, output: result, holder, isListRow: false, rows, leave: leaveBlock, isRaw };
      return code`let ${input} = ${this.read(value, key)}; ${this.field(child, member)}`;
    });
    const literal = source.join(members.map(({ key, result }) => code`${key}: ${result},`));
    const stores = members.map(({ key, result }) => code`if (${result} !== undefined) ${output}[${key}] = ${result};`);
    const isWhole = [code`true`, ...members.map(({ result }) => code`${result} !== undefined`)];
    const handlesUnknown = children.handleUnknownKeys && (unknownKeys === 'reject' || builds);
    return source.join([
      code`let ${hasHalted} = false;`,
      ...members.map(({ result }) => code`let ${result};`),
      code`${block}: { ${source.join(checks)} }`,
      builds && this.when(isWhole, code`${output} = { ${literal} };`),
      builds && code`{ ${output} = {}; ${source.join(stores)} }`,
      handlesUnknown &&
        code`${this.placeRun(frame)} ${children.handleUnknownKeys}(${field}, ${value}, ${output}, run); ${hasHalted} = run.halted;`,
      code`if (${hasHalted}) ${leave};`,
    ]);
  }
}
