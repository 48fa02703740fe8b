import type { FileList, PageData, Row } from "./file-table.ts";

/**
 * Opens the list of files behind each bar, a page at a time.
 * The page holds this function's text, so it can use nothing from outside itself.
 */
export function browseFiles(sizeText: (bytes: number) => string): void {
  const ROWS_IN_PAGE = 100;
  const one = <Found extends HTMLElement>(selector: string) =>
    document.querySelector(selector) as Found;
  const dialog = one<HTMLDialogElement>("dialog");
  const filter = one<HTMLInputElement>("dialog input");
  const [previous, next] = [one<HTMLButtonElement>("#previous"), one<HTMLButtonElement>("#next")];
  const status = one("output");
  const grouped = (count: number) => count.toLocaleString("en-US");
  const fold = (text: string) => text.normalize("NFC").toLowerCase();

  let data: PageData;
  let files: number[] = [];
  let sets: FileList["sets"];
  /** The places in `files` that pass the filter. */
  let places: number[] = [];
  let start = 0;
  /** Work that a newer request has overtaken stops when it sees this change. */
  let turn = 0;

  async function unpack<Value>(packed = ""): Promise<Value> {
    const text = atob(packed);
    const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
    return new Response(
      new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")),
    ).json();
  }

  /** Unpacks each chunk once, and holds only a few. @returns false if it was overtaken. */
  async function visit(wanted: readonly number[], see: (file: number, row: Row) => void) {
    const { chunks, rowsInChunk } = data;
    const own = turn;
    const numbers = [...new Set(wanted.map((file) => Math.floor(file / rowsInChunk)))];
    while (numbers.length > 0 && own === turn) {
      const some = numbers.splice(0, 16).map(async (number) => {
        const rows = await unpack<Row[]>(chunks[number]);
        for (const [at, row] of rows.entries()) see(number * rowsInChunk + at, row);
      });
      await Promise.all(some);
    }
    return own === turn;
  }

  async function open({ list, title = "" }: DOMStringMap): Promise<void> {
    const own = ++turn;
    data ??= JSON.parse(one("#data").textContent ?? "");
    const found = await unpack<FileList>(data.lists[Number(list)]);
    if (own !== turn) return;
    let file = 0;
    files = found.steps.map((step) => (file += step));
    sets = found.sets;
    filter.value = "";
    one("#list-title").textContent = title;
    one("tbody").replaceChildren();
    dialog.showModal();
    await applyFilter();
  }

  async function applyFilter(): Promise<void> {
    turn++;
    const wanted = fold(filter.value.trim());
    const passing = new Set<number>();
    status.textContent = "Searching…";
    previous.disabled = next.disabled = true;
    const keep = (file: number, [path]: Row) => fold(path).includes(wanted) && passing.add(file);
    if (wanted && !(await visit(files, keep))) return;
    places = [...files.keys()].filter((place) => !wanted || passing.has(files[place] ?? 0));
    await show(0);
  }

  async function show(from: number): Promise<void> {
    turn++;
    start = from;
    const page = places.slice(from, from + ROWS_IN_PAGE);
    const wanted = page.map((place) => files[place] ?? 0);
    const rows = new Map<number, Row | undefined>(wanted.map((file) => [file, undefined]));
    if (!(await visit(wanted, (file, row) => rows.has(file) && rows.set(file, row)))) return;
    const lines = page.map((place) => lineOf(rows.get(files[place] ?? 0) as Row, sets?.[place]));
    one("tbody").replaceChildren(...lines);
    one(".rows").scrollTop = 0;
    const range = `${grouped(from + 1)}–${grouped(from + page.length)} of ${grouped(places.length)}`;
    status.textContent = page.length > 0 ? range : "No files";
    const wasPaging = document.activeElement === previous || document.activeElement === next;
    previous.disabled = from === 0;
    next.disabled = from + ROWS_IN_PAGE >= places.length;
    // A disabled button would take the keyboard's place with it.
    if (wasPaging && next.disabled !== previous.disabled) (next.disabled ? previous : next).focus();
  }

  function lineOf([path, size, format, note]: Row, set?: number): HTMLElement {
    const element = (tag: string, ...children: (Node | string)[]) => {
      const made = document.createElement(tag);
      made.append(...children);
      return made;
    };
    const notes = [set === undefined ? "" : `Set ${grouped(set)}`, note].filter(Boolean);
    return element(
      "tr",
      element("td", element("code", path), ...notes.map((text) => element("small", text))),
      element("td", format),
      element("td", size === null ? "" : sizeText(size)),
    );
  }

  document.addEventListener("click", ({ target }) => {
    const button = (target as Element).closest<HTMLElement>("[data-list]");
    if (button) void open(button.dataset);
  });
  filter.addEventListener("input", applyFilter);
  previous.addEventListener("click", () => show(Math.max(0, start - ROWS_IN_PAGE)));
  next.addEventListener("click", () => {
    if (start + ROWS_IN_PAGE < places.length) void show(start + ROWS_IN_PAGE);
  });
}
