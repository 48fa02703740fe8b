import type { createSearch } from "../../language/search.ts";

/**
 * Adds search, filters and one-entry-at-a-time to a page that is complete without them.
 * The page holds this function's text, so it can use nothing from outside itself.
 */
export function enliven(searchOf: typeof createSearch): void {
  const all = <Found extends HTMLElement>(selector: string, within: ParentNode = document) => [
    ...within.querySelectorAll<Found>(selector),
  ];
  const one = <Found extends HTMLElement>(selector: string, within: ParentNode = document) =>
    within.querySelector(selector) as Found;

  const form = one<HTMLFormElement>("form");
  const search = one<HTMLInputElement>("input");
  const details = one(".details");
  const entries = all("article").map((article) => {
    const { id = "", names = "", facts = "" } = article.dataset;
    const row = document.getElementById(id)?.parentElement as HTMLElement;
    const traits = row.dataset.traits?.split(" ") ?? [];
    return { id, article, row, link: one("a", row), traits, names, facts };
  });
  const find = searchOf(entries);
  type Item = (typeof entries)[number];
  let current: Item | undefined;
  const listed = () => entries.filter(({ row }) => !row.hidden);

  function select(item: Item | undefined): void {
    if (item !== current) details.scrollTop = 0;
    current = item;
    for (const entry of entries) {
      entry.article.hidden = entry !== item;
      entry.link.ariaCurrent = entry === item ? "true" : null;
      // Tab passes the whole list in one step; the arrow keys move within it.
      entry.link.tabIndex = entry === item ? 0 : -1;
    }
    item?.row.scrollIntoView({ block: "nearest" });
  }

  function filter(): void {
    const { items, isNear } = find(search.value);
    const wanted = all<HTMLSelectElement>("select").flatMap(({ value }) => value || []);
    const found = items.filter(({ traits }) => wanted.every((id) => traits.includes(id)));
    for (const entry of entries) entry.row.hidden = !found.includes(entry);
    for (const group of all(".list section")) group.hidden = !one("tbody tr:not([hidden])", group);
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

  function clear(): void {
    form.reset();
    filter();
  }

  function followAddress(): void {
    const item = entries.find(({ id }) => `#${encodeURI(id)}` === location.hash);
    if (item?.row.hidden) clear();
    if (item) select(item);
  }

  function open(item: Item | undefined): void {
    if (!item) return;
    select(item);
    item.link.focus();
    history.replaceState(null, "", `#${item.id}`);
  }

  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    open(current);
  });
  one(".nothing button").addEventListener("click", () => {
    clear();
    search.focus();
  });
  for (const item of entries) {
    item.row.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      // Following the anchor would make the list jump under the pointer.
      event.preventDefault();
      if (item !== current) history.pushState(null, "", `#${item.id}`);
      open(item);
    });
  }
  document.addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const found = listed();
    const at = found.findIndex(({ link }) => link === target);
    const moves: Record<string, number> = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      Home: 0,
      End: found.length - 1,
    };
    if (key === "/" && target !== search) search.select();
    else if (key === "ArrowDown" && target === search) open(current);
    else if (key === "ArrowUp" && at === 0) search.focus();
    else if (at >= 0 && key in moves) open(found[moves[key] ?? at]);
    else return;
    event.preventDefault();
  });
  window.addEventListener("hashchange", followAddress);

  document.body.classList.add("live");
  filter();
  followAddress();
}
