const PAGE_BITS = 15;
const PAGE_MASK = 2 ** PAGE_BITS - 1;

/** V8 stores an array of small integers in a way of its own, and is slower where it meets both kinds. */
function newPage<Item>(length: number): Item[] {
  const page = new Array(length);
  page[0] = undefined;
  return page;
}

/** A list that may grow very long. An array would leave twice its size behind in the copies that it has outgrown. */
export class PagedList<Item> {
  length = 0;
  private readonly pages: Item[][] = [newPage(8)];

  get(at: number): Item {
    return (this.pages[at >> PAGE_BITS] as Item[])[at & PAGE_MASK] as Item;
  }

  set(at: number, item: Item): void {
    (this.pages[at >> PAGE_BITS] as Item[])[at & PAGE_MASK] = item;
  }

  push(item: Item): void {
    if (this.length >> PAGE_BITS === this.pages.length) this.pages.push(newPage(PAGE_MASK + 1));
    this.set(this.length++, item);
  }
}
