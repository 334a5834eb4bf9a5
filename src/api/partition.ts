import type { Run } from '../engine/run';
import { type Path, readPath, writePath } from '../paths/path';
import { type Container, copyContainer, defineKey, isContainer, type Key, readKey } from '../values/containers';

/** Edits a run's output without changing it, or the input whose parts it shares. */
class OutputCopy {
  readonly root: Container;
  private readonly copies = new Set<unknown>();

  constructor(
    output: unknown,
    private readonly run: Run,
  ) {
    this.root = isContainer(output) ? this.copyOf(output) : {};
  }

  /** An error names a row by its place in the input, so a list that was closed up gets its gaps back. */
  private copyOf(container: Container): Container {
    return copyContainer(this.run.notes.withGaps.get(container) ?? container);
  }

  /** The container that holds the path's last key, safe to write to. */
  parentOf(path: Path): Container | undefined {
    let container = this.root;
    for (const key of path.slice(0, -1)) {
      const child = readKey(container, key);
      if (!isContainer(child)) return undefined;
      const copy = this.copies.has(child) ? child : this.copyOf(child);
      this.copies.add(copy);
      defineKey(container, key, copy);
      container = copy;
    }
    return container;
  }
}

/** The output without the fields that failed. Rows keep their positions. */
export function validData(run: Run, failed: readonly Path[]): Container {
  if (failed.length === 0) return isContainer(run.output) ? copyContainer(run.output) : {};
  if (failed.some((path) => path.length === 0)) return {};
  const copy = new OutputCopy(run.output, run);
  for (const path of failed) Reflect.deleteProperty(copy.parentOf(path) ?? {}, path.at(-1) as Key);
  return copy.root;
}

function addFailed(copy: OutputCopy, run: Run, failed: readonly Path[]): Container {
  const inOutput = (parent: unknown, key: Key): unknown => readKey(run.notes.withGaps.get(parent) ?? parent, key);
  for (const path of failed) {
    const value = path.reduce(inOutput, run.output) ?? readPath(run.data, path);
    copy.parentOf(path);
    writePath(copy.root, path, value);
  }
  return copy.root;
}

/** The fields that failed. One that is absent has the value `undefined`. */
export function invalidData(run: Run, failed: readonly Path[]): Container {
  return addFailed(new OutputCopy(Array.isArray(run.output) ? [] : {}, run), run, failed);
}

export function checkedData(run: Run, failed: readonly Path[]): Container {
  if (failed.length === 0) return validData(run, failed);
  return addFailed(new OutputCopy(run.output, run), run, failed);
}
