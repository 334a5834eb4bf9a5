import type { Container } from './containers';
import { isContainer, presentKeys } from './containers';
import { isDate } from './instant';

export interface Numbering {
  (value: unknown): number;
  readonly ofValue: Map<unknown, number>;
}

/**
 * Gives a function that numbers values so that deeply equal ones get the same number, in time linear in their size.
 * It keeps its own stack, since data may nest deeper than calls can. A cycle equals only itself.
 */
export function createNumbering(): Numbering {
  const ofValue = new Map<unknown, number>();
  const ofContent = new Map<string, number>();
  let count = 0;
  const numberOf = (value: unknown): number => ofValue.get(value) ?? (ofValue.set(value, count) && count++);
  const contentOf = (value: Container | Date): string => {
    if (isDate(value)) return `@${value.getTime()}`;
    if (Array.isArray(value)) return `[${value.map(numberOf)}`;
    return `{${presentKeys(value)
      .sort()
      .map((key) => [key, value[key]].map(numberOf))}`;
  };
  const numberDeeply = (root: unknown): number => {
    const stack: [value: unknown, isEntered?: boolean][] = [[root]];
    for (let step = stack.pop(); step; step = stack.pop()) {
      const [value, isEntered] = step;
      if (isEntered || isDate(value)) {
        const content = contentOf(value as Container);
        ofContent.set(content, ofContent.get(content) ?? numberOf(value));
        ofValue.set(value, ofContent.get(content) as number);
      } else if (isContainer(value) && !ofValue.has(value)) {
        numberOf(value);
        stack.push([value, true]);
        for (const child of Object.values(value)) stack.push([child]);
      }
    }
    return numberOf(root);
  };
  numberDeeply.ofValue = ofValue;
  return numberDeeply;
}

/** Makes a numbering read the containers in `root` again, as it must once they may have been changed in place. */
export function forget({ ofValue }: Numbering, root: unknown): void {
  const values = new Set([root]);
  for (const value of values) {
    if (isContainer(value) && ofValue.delete(value)) for (const child of Object.values(value)) values.add(child);
  }
}
