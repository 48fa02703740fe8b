const PAGE = 64;
/** About 200 MB, which only a signature built to be slow comes near. */
const MAX_PAGES = 2 ** 18;

/** Numbers by link and depth. Neighbouring depths share a page, as they tend to be asked together. */
export class Memo {
  private readonly pages = new Map<number, Float64Array>();
  private readonly links: number;

  constructor(links: number) {
    this.links = links;
  }

  get isFull(): boolean {
    return this.pages.size > MAX_PAGES;
  }

  /** NaN if nothing was set. */
  get(link: number, depth: number): number {
    return this.pages.get(this.keyOf(link, depth))?.[depth % PAGE] ?? Number.NaN;
  }

  set(link: number, depth: number, value: number): void {
    const key = this.keyOf(link, depth);
    let page = this.pages.get(key);
    if (!page) {
      page = new Float64Array(PAGE).fill(Number.NaN);
      this.pages.set(key, page);
    }
    page[depth % PAGE] = value;
  }

  clear(): void {
    if (this.pages.size > 0) this.pages.clear();
  }

  private keyOf(link: number, depth: number): number {
    return Math.floor(depth / PAGE) * this.links + link;
  }
}
