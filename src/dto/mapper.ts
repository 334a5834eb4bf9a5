import { childOf, type Field, rulesOf } from '../engine/field';
import { RuleParameterError } from '../errors';
import { type Path, parsePath, readPath } from '../paths/path';
import { copyContainer, defineKey, isContainer, type Key, type Keyed, readKey } from '../values/containers';
import { CONFIRMATION, isConfirmedBySuffix } from './references';
import type { Mapping } from './types';

export interface Move {
  readonly from: Path;
  readonly to: Path;
}

/** A copy of a container with one value set, or with `undefined` removed. */
function put(container: unknown, [key, ...rest]: Path, value: unknown): Keyed {
  const fresh = typeof key === 'number' ? [] : {};
  const copy = (isContainer(container) ? copyContainer(container) : fresh) as Keyed;
  const child = rest.length > 0 ? put(readKey(container, key as Key), rest, value) : value;
  if (child === undefined) delete copy[key as Key];
  else defineKey(copy, key as Key, child);
  return copy;
}

function readMoves(option: string, paths: Readonly<Record<string, string>>): Move[] {
  return Object.entries(paths).map(([from, to]) => {
    const move = { from: parsePath(from), to: typeof to === 'string' ? parsePath(to) : [] };
    if ([move.from, move.to].every((path) => path.length > 0 && !path.includes('*'))) return move;
    const fix = 'Map a path to a path, with no "*". For the rows of a list, nest a class that has its own mapping.';
    throw new RuleParameterError(`Option "${option}": "${from}" cannot be mapped. ${fix}`);
  });
}

export const startsWith = (path: readonly unknown[], start: Path): boolean =>
  start.length <= path.length && start.every((key, at) => String(key) === String(path[at]));

const isSame = (a: Path, b: Path): boolean => a.length === b.length && startsWith(a, b);

const confirmationOf = (path: Path): Path => [...path.slice(0, -1), `${path.at(-1)}${CONFIRMATION}`];

/** The `mapInput` or `mapOutput` option: moves from path to path, or a function. */
export class Mapper {
  constructor(
    readonly moves: readonly Move[],
    readonly convert?: ((data: Keyed) => object) | undefined,
  ) {}

  static read(option: string, mapping: Mapping = {}): Mapper {
    return typeof mapping === 'function' ? new Mapper([], mapping) : new Mapper(readMoves(option, mapping));
  }

  /** A confirmation goes where the value that it confirms goes. */
  withConfirmations(root: Field): Mapper {
    const fieldAt = (path: Path): Field | undefined =>
      path.reduce<Field | undefined>((field, key) => childOf(field, String(key)), root);
    const added = this.moves
      .filter(({ to }) => rulesOf(fieldAt(to)).some(isConfirmedBySuffix))
      .map(({ from, to }) => ({ from: confirmationOf(from), to: confirmationOf(to) }))
      .filter(({ to }) => !this.moves.some((move) => isSame(move.to, to)));
    return new Mapper([...this.moves, ...added], this.convert);
  }

  /** The first key of each path on one side. */
  roots(side: keyof Move): string[] {
    return this.moves.map((move) => String(move[side][0]));
  }

  /** The top-level key that a top-level key is moved to. */
  rename(key: string): string {
    return this.counterpart(key, 'from', 'to');
  }

  /** The top-level key that a top-level key is moved from. */
  origin(key: string): string {
    return this.counterpart(key, 'to', 'from');
  }

  /** The moves that take none of these keys away. */
  without(keys: readonly string[]): Mapper {
    return new Mapper(this.moves.filter(({ from }) => from.length > 1 || !keys.includes(String(from[0]))));
  }

  /** The same moves, with each path on one side passed through `change`. */
  respell(side: keyof Move, change: (path: Path) => Path): Mapper {
    return new Mapper(this.moves.map((move) => ({ ...move, [side]: change(move[side]) })));
  }

  /** For input. A key that is both taken and given no longer holds what was taken from it. */
  copyInto(data: Keyed, source: Keyed, read = readPath): Keyed {
    return this.apply(
      data,
      (from) => read(source, from),
      ({ from }) => this.moves.some(({ to }) => isSame(from, to)),
    );
  }

  /** For output. A renamed key keeps its place. */
  move(data: Keyed): Keyed {
    if (this.moves.length === 0) return data;
    const moved = this.apply(
      data,
      (from) => readPath(data, from),
      () => true,
    );
    const places = Object.keys(data).map((key) => this.moves.find(({ from }) => isSame(from, [key]))?.to[0] ?? key);
    const keys = [...places, ...Object.keys(moved)].filter((key) => Object.hasOwn(moved, key));
    return Object.fromEntries(keys.map((key) => [key, moved[key]]));
  }

  private apply(data: Keyed, read: (from: Path) => unknown, removes: (move: Move) => boolean): Keyed {
    if (this.moves.length === 0) return data;
    const found = this.moves.map((move) => ({ ...move, value: read(move.from) }));
    const present = found.filter(({ value }) => value !== undefined);
    const cleared = present.filter(removes).reduce((rest, { from }) => put(rest, from, undefined), data);
    return present.reduce((result, { to, value }) => put(result, to, value), cleared);
  }

  private counterpart(key: string, side: keyof Move, other: keyof Move): string {
    const path = this.moves.find((move) => isSame(move[side], [key]))?.[other];
    return path?.length === 1 ? String(path[0]) : key;
  }
}
