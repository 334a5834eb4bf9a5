import type { StoredValue } from '../../definitions/presence-verifier';
import { toHex } from '../../values/bytes';
import { kept } from '../../values/kept';

/** Numbers the different pairs of a value and an ignored id, so that each is looked up once. */
export class DistinctPairs {
  readonly values: StoredValue[] = [];
  readonly ids: (StoredValue | undefined)[] = [];
  /** By value, the place of its first pair. Most values have one id or none, and need no more than this. */
  private readonly first = new Map<unknown, number>();
  /** By the place of a value's first pair and then by id, the places of its other pairs. */
  private readonly others = new Map<number, Map<unknown, number>>();
  private readonly objects = new Map<string, StoredValue>();

  /** The pair's index in `values` and `ids`. It is added if it is new. */
  placeOf(value: StoredValue, id: StoredValue | undefined): number {
    const [valueKey, idKey] = [this.shared(value), id === undefined ? id : this.shared(id)];
    const first = this.first.get(valueKey);
    if (first === undefined) return this.add(this.first, valueKey, valueKey, idKey);
    if (this.ids[first] === idKey) return first;
    const byId = kept(this.others, first, () => new Map());
    return byId.get(idKey) ?? this.add(byId, idKey, valueKey, idKey);
  }

  private add(places: Map<unknown, number>, key: unknown, value: StoredValue, id: StoredValue | undefined): number {
    places.set(key, this.values.length);
    this.ids.push(id);
    return this.values.push(value) - 1;
  }

  /** One object for all equal dates or bytes, so that they can be compared by identity. */
  private shared(value: StoredValue): StoredValue {
    if (typeof value !== 'object' || value === null) return value;
    const content = ArrayBuffer.isView(value) ? toHex(value) : value.toISOString();
    return kept(this.objects, content, () => value);
  }
}
