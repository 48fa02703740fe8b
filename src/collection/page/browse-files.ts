import { setFragment } from "../../html/address.ts";
import { selectAll, selectOne } from "../../html/select.ts";
import { quoted, withoutFormula } from "../rows.ts";
import type { FileList, PageData, Row } from "./file-table.ts";
import { sizeText } from "./size-text.ts";

interface Helpers {
  readonly all: typeof selectAll;
  readonly one: typeof selectOne;
  readonly setAddress: typeof setFragment;
  readonly sizeOf: typeof sizeText;
  readonly quote: typeof quoted;
  readonly disarm: typeof withoutFormula;
}

export const REPORT_HELPERS: Helpers = {
  all: selectAll,
  one: selectOne,
  setAddress: setFragment,
  sizeOf: sizeText,
  quote: quoted,
  disarm: withoutFormula,
};

/**
 * Opens the list of files behind each bar, a page at a time. The address says what is shown, as in
 * `#list=3&filter=maps&page=2`.
 * The page holds this function's text, so it can use nothing from outside itself.
 */
export function browseFiles({ all, one, setAddress, sizeOf, quote, disarm }: Helpers): void {
  const ROWS_IN_PAGE = 100;
  const CSV_HEADER = ["path", "size", "format", "warning", "id", "identifiedBy", "condition"];
  const dialog = one<HTMLDialogElement>("dialog");
  const filter = one<HTMLInputElement>("dialog input");
  const [previous, next] = [one<HTMLButtonElement>("#previous"), one<HTMLButtonElement>("#next")];
  const save = one<HTMLButtonElement>("#save");
  const status = one("output");
  const grouped = (count: number) => count.toLocaleString("en-US");
  const fold = (text: string) => text.normalize("NFC").toLowerCase();

  let data: PageData;
  /** The number of the list that is open. */
  let list: string | undefined;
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
  async function visit(
    wanted: readonly number[],
    see: (file: number, row: Row) => void,
    own?: number,
  ) {
    const { chunks, rowsInChunk } = data;
    const isWanted = () => own === undefined || own === turn;
    const numbers = [...new Set(wanted.map((file) => Math.floor(file / rowsInChunk)))];
    while (numbers.length > 0 && isWanted()) {
      const some = numbers.splice(0, 16).map(async (number) => {
        const rows = await unpack<Row[]>(chunks[number]);
        for (const [at, row] of rows.entries()) see(number * rowsInChunk + at, row);
      });
      await Promise.all(some);
    }
    return isWanted();
  }

  function record(page: number, isStep = false): void {
    const given = { list, filter: filter.value, page: page > 1 && String(page) };
    const parts = Object.entries(given).flatMap(([name, value]) => (value ? [[name, value]] : []));
    setAddress(list ? String(new URLSearchParams(parts)) : "", isStep);
  }

  async function followAddress(): Promise<void> {
    const own = ++turn;
    const given = new URLSearchParams(location.hash.slice(1));
    const button = all("[data-list]").find(({ dataset }) => dataset.list === given.get("list"));
    list = button?.dataset.list;
    if (!button) return dialog.close();
    data ??= JSON.parse(one("#data").textContent ?? "");
    const found = await unpack<FileList>(data.lists[Number(list)]);
    if (own !== turn) return;
    let file = 0;
    files = found.steps.map((step) => (file += step));
    sets = found.sets;
    filter.value = given.get("filter") ?? "";
    one("#list-title").textContent = button.dataset.title ?? "";
    one("tbody").replaceChildren();
    if (!dialog.open) {
      dialog.showModal();
      // In a frame, a browser ignores `autofocus`.
      filter.focus();
    }
    await applyFilter(Math.floor(Number(given.get("page"))) || 1);
  }

  async function applyFilter(page: number): Promise<void> {
    turn++;
    const wanted = fold(filter.value.trim());
    const passing = new Set<number>();
    status.textContent = "Searching…";
    previous.disabled = next.disabled = save.disabled = true;
    const keep = (file: number, [path]: Row) => fold(path).includes(wanted) && passing.add(file);
    if (wanted && !(await visit(files, keep, turn))) return;
    places = [...files.keys()].filter((place) => !wanted || passing.has(files[place] ?? 0));
    const last = Math.ceil(places.length / ROWS_IN_PAGE);
    await show(Math.max(0, Math.min(page, last) - 1) * ROWS_IN_PAGE);
  }

  async function show(from: number): Promise<void> {
    turn++;
    start = from;
    const page = places.slice(from, from + ROWS_IN_PAGE);
    const wanted = page.map((place) => files[place] ?? 0);
    const rows = new Map<number, Row | undefined>(wanted.map((file) => [file, undefined]));
    if (!(await visit(wanted, (file, row) => rows.has(file) && rows.set(file, row), turn))) return;
    const lines = page.map((place) => lineOf(rows.get(files[place] ?? 0) as Row, sets?.[place]));
    one("tbody").replaceChildren(...lines);
    one(".rows").scrollTop = 0;
    const range = `${grouped(from + 1)}–${grouped(from + page.length)} of ${grouped(places.length)}`;
    status.textContent = page.length > 0 ? range : "No files";
    const left = places.length - page.length;
    one("#printed").textContent = [
      `${status.textContent}.`,
      filter.value.trim() &&
        `Only paths with “${filter.value.trim()}”, out of ${grouped(files.length)}.`,
      left > 0 ? `Not printed: ${grouped(left)} more, which “Save as CSV” gives.` : "",
    ]
      .filter(Boolean)
      .join(" ");
    save.disabled = page.length === 0;
    const wasPaging = document.activeElement === previous || document.activeElement === next;
    previous.disabled = from === 0;
    next.disabled = from + ROWS_IN_PAGE >= places.length;
    // A disabled button would take the keyboard's place with it.
    if (wasPaging && next.disabled !== previous.disabled) (next.disabled ? previous : next).focus();
  }

  function lineOf([path, size, format, note, id, tool]: Row, set?: number): HTMLElement {
    const element = (tag: string, ...children: (Node | string)[]) => {
      const made = document.createElement(tag);
      made.append(...children);
      return made;
    };
    const notes = [set === undefined ? "" : `Set ${grouped(set)}`, note].filter(Boolean);
    return element(
      "tr",
      element("td", element("code", path), ...notes.map((text) => element("small", text))),
      element("td", format, element("small", [id, tool && `by ${tool}`].filter(Boolean).join(" "))),
      element("td", size === null ? "" : sizeOf(size)),
    );
  }

  /** Every page of the list, as it is filtered. */
  async function saveCsv(): Promise<void> {
    const csvLine = (cells: readonly (string | number | null | undefined)[]) =>
      `${cells.map((cell) => quote(disarm(String(cell ?? "")))).join(",")}\r\n`;
    const name = one("#list-title")
      .textContent?.replace(/[^\p{L}\p{N}]+/gu, "-")
      .slice(0, 60);
    const ownSets = sets && places.map((place) => sets?.[place]);
    const wanted = places.map((place) => files[place] ?? 0);
    const order = new Map(wanted.map((file, at) => [file, at]));
    const lines = wanted.map(() => "");
    await visit(wanted, (file, row) => {
      const at = order.get(file);
      if (at !== undefined) lines[at] = csvLine(ownSets ? [...row, ownSets[at]] : row);
    });
    // Without a byte order mark, Excel does not read it as UTF-8.
    const header = `\ufeff${csvLine(ownSets ? [...CSV_HEADER, "set"] : CSV_HEADER)}`;
    const href = URL.createObjectURL(new Blob([header, lines.join("")], { type: "text/csv" }));
    Object.assign(document.createElement("a"), { href, download: `${name}.csv` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  function turnPage(by: number): void {
    const from = start + by * ROWS_IN_PAGE;
    if (from < 0 || from >= places.length) return;
    record(from / ROWS_IN_PAGE + 1);
    void show(from);
  }

  document.addEventListener("click", ({ target }) => {
    const button = (target as Element).closest<HTMLElement>("[data-list]");
    if (!button) return;
    setAddress(`list=${button.dataset.list}`, true);
    void followAddress();
  });
  // In the survey's frame, Chromium follows no link, even one within the page.
  for (const link of location.protocol === "blob:" ? all<HTMLAnchorElement>("nav a") : []) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      const chart = Object.assign(one(link.hash), { tabIndex: -1 });
      chart.focus();
      chart.scrollIntoView();
    });
  }
  // Not on "close", which comes late, and also when the address has closed the list.
  for (const event of ["cancel", "submit"]) {
    dialog.addEventListener(event, () => {
      list = undefined;
      record(1, true);
    });
  }
  filter.addEventListener("input", () => {
    record(1);
    void applyFilter(1);
  });
  previous.addEventListener("click", () => turnPage(-1));
  next.addEventListener("click", () => turnPage(1));
  save.addEventListener("click", saveCsv);
  window.addEventListener("hashchange", followAddress);
  window.addEventListener("beforeprint", () => {
    const folded = all<HTMLDetailsElement>("details:not([open])");
    const unfold = (open: boolean) => {
      for (const details of folded) details.open = open;
    };
    unfold(true);
    window.addEventListener("afterprint", () => unfold(false), { once: true });
  });
  void followAddress();
}
