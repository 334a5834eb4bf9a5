const PAGE_BITS = 10;
const LAST = 2 ** PAGE_BITS - 1;

/** Stands for a page whose items are all the same, or are numbers that rise by `step`. */
interface Series {
  readonly first: unknown;
  readonly step: number;
}

const itemOf = ({ first, step }: Series, at: number): unknown => (step ? (first as number) + step * at : first);

function fold(page: unknown[]): unknown[] | Series {
  const [first, second] = page;
  const series = { first, step: typeof first === 'number' && typeof second === 'number' ? second - first : 0 };
  for (let at = 0; at <= LAST; at++) if (!Object.is(page[at], itemOf(series, at))) return page;
  return series;
}

function unfold(series: Series): unknown[] {
  const page: unknown[] = [undefined];
  for (let at = 0; at <= LAST; at++) page[at] = itemOf(series, at);
  return page;
}

/**
 * A list with an item for each of very many rows. One array would leave twice its size behind in the copies that it
 * has outgrown. And most of what is kept of rows is the same for all, or counts them, so that its pages need no room.
 */
export class PagedList<Item> {
  length = 0;
  /** A page begins with `undefined`, since V8 stores small integers in a way of their own, and is slower with both. */
  private readonly pages: (unknown[] | Series | undefined)[] = [[undefined]];

  get(at: number): Item {
    const page = this.pages[at >> PAGE_BITS];
    return (Array.isArray(page) ? page[at & LAST] : page && itemOf(page, at & LAST)) as Item;
  }

  set(at: number, item: Item): void {
    const { pages } = this;
    let page = pages[at >> PAGE_BITS];
    if (!Array.isArray(page)) pages[at >> PAGE_BITS] = page = page ? unfold(page) : [undefined];
    page[at & LAST] = item;
    if ((at & LAST) === LAST) pages[at >> PAGE_BITS] = fold(page);
  }

  push(item: Item): void {
    this.set(this.length++, item);
  }
}
