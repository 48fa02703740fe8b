import { setFragment } from "../../html/address.ts";
import { selectAll, selectOne } from "../../html/select.ts";
import { createSearch, type Searchable } from "../../language/search.ts";

interface Helpers {
  readonly all: typeof selectAll;
  readonly one: typeof selectOne;
  readonly searchOf: typeof createSearch;
  readonly setAddress: typeof setFragment;
}

export const REGISTRY_HELPERS: Helpers = {
  all: selectAll,
  one: selectOne,
  searchOf: createSearch,
  setAddress: setFragment,
};

/**
 * Adds search, filters and one-entry-at-a-time to a page that is complete without them.
 * The address says what is shown, as in `#jrid:0019?q=patch&syntax=json`.
 * The page holds this function's text, so it can use nothing from outside itself.
 */
export function enliven({ all, one, searchOf, setAddress }: Helpers): void {
  const form = one<HTMLFormElement>("form");
  const search = one<HTMLInputElement>("input");
  const fields = all<HTMLInputElement | HTMLSelectElement>("form [name]");
  const notice = one(".notice");
  const sections = all(".list section");
  const details = one(".details");
  const entries = all("article").map((article) => {
    const { id = "", search = "" } = article.dataset;
    const searchable: Searchable = JSON.parse(search);
    const row = document.getElementById(id)?.parentElement as HTMLElement;
    const traits = row.dataset.traits?.split(" ") ?? [];
    return { id, article, row, link: one("a", row), traits, ...searchable };
  });
  const find = searchOf(entries);
  type Item = (typeof entries)[number];
  let current: Item | undefined;
  /** A search is one step in the history, however many keys it takes. */
  let isSearching = false;
  const listed = () =>
    all(".list tbody tr:not([hidden])").map((row) => entries.find((entry) => entry.row === row));

  function select(item: Item | undefined): void {
    if (item !== current) details.scrollTop = 0;
    current = item;
    notice.hidden = true;
    for (const entry of entries) {
      entry.article.hidden = entry !== item;
      entry.link.ariaCurrent = entry === item ? "true" : null;
      // Tab passes the whole list in one step; the arrow keys move within it.
      entry.link.tabIndex = entry === (item ?? entries[0]) ? 0 : -1;
    }
    item?.row.scrollIntoView({ block: "nearest" });
  }

  function filter(): void {
    const { items, isNear } = find(search.value);
    const wanted = all<HTMLSelectElement>("select").flatMap(({ value }) => value || []);
    const found = items.filter(({ traits }) => wanted.every((id) => traits.includes(id)));
    for (const entry of entries) entry.row.hidden = !found.includes(entry);
    for (const { row } of found) row.parentElement?.append(row);
    for (const group of sections) group.hidden = !one("tbody tr:not([hidden])", group);
    const best = search.value.trim() === "" ? undefined : found[0]?.row.closest("section");
    one(".list").prepend(...new Set([best ?? [], sections].flat()));
    // A plain syntax is listed, but is no format.
    const formats = all(".formats tbody tr");
    const shown = formats.filter((row) => !row.hidden).length;
    const total = `${formats.length} ${formats.length === 1 ? "format" : "formats"}`;
    const count = shown < formats.length ? `${shown} of ${total}` : total;
    one("output").textContent = isNear ? `${count}, by a near spelling` : count;
    one(".nothing").hidden = found.length > 0;
    const kept = search.value.trim() === "" && !current?.row.hidden ? current : undefined;
    select(kept ?? found[0]);
  }

  function record(item: Item | undefined, isStep: boolean): void {
    const given = fields.filter(({ value }) => value).map(({ name, value }) => [name, value]);
    const query = given.length > 0 ? `?${new URLSearchParams(given)}` : "";
    setAddress(encodeURI(item?.id ?? "").replaceAll("?", "%3F") + query, isStep);
  }

  function decoded(text: string): string {
    try {
      return decodeURIComponent(text);
    } catch {
      return text;
    }
  }

  function followAddress(): void {
    const [fragment = "", ...query] = location.hash.slice(1).split("?");
    const given = new URLSearchParams(query.join("?"));
    for (const field of fields) field.value = given.get(field.name) ?? "";
    const id = decoded(fragment);
    const item =
      entries.find((entry) => entry.id === id) ??
      entries.find((entry) => entry.id.toLowerCase() === id.toLowerCase());
    isSearching = false;
    current = undefined;
    filter();
    if (id === "") return;
    select(item);
    notice.textContent = `There is no such entry: ${id}`;
    notice.hidden = item !== undefined;
  }

  function open(item: Item | undefined, isStep = true): void {
    if (!item) return;
    select(item);
    item.link.focus();
    record(item, isStep);
    isSearching = false;
  }

  function followForm(): void {
    filter();
    record(current === listed()[0] ? undefined : current, !isSearching);
    isSearching = true;
  }

  form.addEventListener("input", followForm);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    open(current);
  });
  one(".nothing button").addEventListener("click", () => {
    form.reset();
    followForm();
    search.focus();
  });
  for (const item of entries) {
    item.row.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      // Following the anchor would make the list jump under the pointer.
      event.preventDefault();
      open(item);
    });
  }
  document.addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const found = listed();
    const at = found.findIndex((item) => item?.link === target);
    const moves: Record<string, number> = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      Home: 0,
      End: found.length - 1,
    };
    if (key === "/" && target !== search) search.select();
    else if (key === "ArrowDown" && target === search) open(current ?? found[0]);
    else if (key === "ArrowUp" && at === 0) search.focus();
    else if (at >= 0 && key in moves) open(found[moves[key] ?? at], false);
    else return;
    event.preventDefault();
  });
  window.addEventListener("hashchange", followAddress);

  document.body.classList.add("live");
  followAddress();
}
