import { type Container, isContainer, presentKeys } from './containers';
import { isDate } from './instant';

/**
 * Numbers values so that deeply equal ones get the same number, in time linear in their size.
 * It keeps its own stack, since data may nest deeper than calls can. A cycle equals only itself.
 */
export class Identities {
  private readonly ofValue = new Map<unknown, number>();
  private readonly ofContent = new Map<string, number>();

  of(root: unknown): number {
    const stack: [value: unknown, entered: boolean][] = [[root, false]];
    for (let step = stack.pop(); step; step = stack.pop()) {
      const [value, entered] = step;
      if (entered) this.identify(value, this.contentOf(value as Container));
      else if (isDate(value)) this.identify(value, `@${value.getTime()}`);
      else if (isContainer(value) && !this.ofValue.has(value)) {
        this.shallow(value);
        stack.push([value, true]);
        for (const child of Object.values(value)) stack.push([child, false]);
      }
    }
    return this.shallow(root);
  }

  private shallow(value: unknown): number {
    if (!this.ofValue.has(value)) this.ofValue.set(value, this.ofValue.size);
    return this.ofValue.get(value) as number;
  }

  private contentOf(container: Container): string {
    if (Array.isArray(container)) return `[${container.map((row) => this.shallow(row))}`;
    const keys = presentKeys(container).sort();
    return `{${keys.map((key) => `${this.shallow(key)}:${this.shallow(container[key])}`)}`;
  }

  private identify(value: unknown, content: string): void {
    const identity = this.ofContent.get(content) ?? this.shallow(value);
    this.ofContent.set(content, identity);
    this.ofValue.set(value, identity);
  }
}

/** A strict and deep comparison with `other`, which is read once however many values are compared. */
export function equalTo(other: unknown): (value: unknown) => boolean {
  if (typeof other !== 'object' || other === null) return (value) => value === other;
  const identities = new Identities();
  return (value) => value === other || (typeof value === 'object' && identities.of(value) === identities.of(other));
}
