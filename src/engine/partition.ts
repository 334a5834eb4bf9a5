import { type Path, readPath, writePath } from '../paths/path';
import { type Container, copyContainer, defineKey, isContainer, type Key, readKey } from '../values/containers';
import type { Run } from './run';

/** Edits a run's output without changing it, or the input whose parts it shares. */
class Draft {
  readonly root: Container;
  private readonly copies = new Set<unknown>();

  constructor(output: unknown) {
    this.root = isContainer(output) ? copyContainer(output) : {};
  }

  /** The container that holds the path's last key, safe to write to. */
  parentOf(path: Path): Container | undefined {
    let container = this.root;
    for (const key of path.slice(0, -1)) {
      const child = readKey(container, key);
      if (!isContainer(child)) return undefined;
      const copy = this.copies.has(child) ? child : copyContainer(child);
      this.copies.add(copy);
      defineKey(container, key, copy);
      container = copy;
    }
    return container;
  }
}

/** The output without the fields that failed. Rows keep their positions. */
export function validData({ output }: Run, failed: readonly Path[]): Container {
  if (failed.some((path) => path.length === 0)) return {};
  const draft = new Draft(output);
  for (const path of failed) Reflect.deleteProperty(draft.parentOf(path) ?? {}, path.at(-1) as Key);
  return draft.root;
}

function addFailed(draft: Draft, { data, output }: Run, failed: readonly Path[]): Container {
  for (const path of failed) {
    const value = readPath(output, path) ?? readPath(data, path);
    draft.parentOf(path);
    writePath(draft.root, path, value);
  }
  return draft.root;
}

/** The fields that failed. One that is absent has the value `undefined`. */
export function invalidData(run: Run, failed: readonly Path[]): Container {
  return addFailed(new Draft(Array.isArray(run.output) ? [] : {}), run, failed);
}

export function checkedData(run: Run, failed: readonly Path[]): Container {
  return addFailed(new Draft(run.output), run, failed);
}
