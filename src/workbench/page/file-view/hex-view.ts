// Only a few pages of the file around one place are read and drawn, so its size does not matter.

import { type ComponentChildren, h } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { grouped } from "../../../authoring/wording.ts";
import { readBytes } from "../../../browser/read-file.ts";
import { button, sentence } from "../../../browser/widgets.ts";
import { hexOf } from "../../../signature/notation.ts";
import { markerColour } from "../widgets.ts";
import { type Highlight, windowsOf } from "./regions.ts";

/** An object, so that going to the same offset again still scrolls to it. */
export interface Place {
  readonly offset: number;
}

interface Props {
  readonly file: File;
  readonly place: Place;
  readonly highlights: readonly Highlight[];
  readonly onMove: (offset: number) => void;
}

interface Slice {
  readonly start: number;
  readonly bytes: Uint8Array;
  /** The start of the line to show. */
  readonly focus: number;
  readonly problem?: string;
}

const LINE = 16;
const REACH = 128 * LINE;

export function HexView({ file, place, highlights, onMove }: Props): ComponentChildren {
  const [slice, setSlice] = useState<Slice>();
  const scroller = useRef<HTMLElement>(null);

  useEffect(() => {
    let isWanted = true;
    const focus = LINE * Math.floor(Math.max(0, Math.min(place.offset, file.size - 1)) / LINE);
    const start = Math.max(0, focus - REACH);
    readBytes(file.slice(start, focus + REACH))
      .then(
        (bytes) => ({ bytes }),
        (error: Error) => ({ bytes: new Uint8Array(0), problem: error.message }),
      )
      .then((read) => isWanted && setSlice({ start, focus, ...read }));
    return () => {
      isWanted = false;
    };
  }, [file, place]);

  useLayoutEffect(() => {
    const line = scroller.current?.querySelector<HTMLElement>(`[data-offset="${slice?.focus}"]`);
    if (line) scroller.current?.scrollTo(0, line.offsetTop - 3 * line.offsetHeight);
  }, [slice]);

  const content = slice && renderSlice(slice, file.size, highlights, onMove);
  const style = { "--offset-width": `${grouped(file.size).length + 2}ch` };
  return h(
    "section",
    { class: "hex", style, ref: scroller, tabIndex: 0, "aria-label": "Bytes" },
    content,
  );
}

function renderSlice(
  { start, bytes, problem }: Slice,
  size: number,
  highlights: readonly Highlight[],
  onMove: Props["onMove"],
): ComponentChildren {
  if (problem || size === 0) return h("p", { class: "empty" }, sentence(problem ?? "it is empty"));
  const end = start + bytes.length;
  const { headEnd, tailStart } = windowsOf(size);
  const lines = Array.from({ length: Math.ceil(bytes.length / LINE) }, (_, index) => {
    const offset = start + index * LINE;
    const edge = (at: number, text: string) =>
      at > 0 && at < size && at >= offset && at < offset + LINE && h("p", { class: "edge" }, text);
    const runs = runsOf(bytes.subarray(index * LINE, (index + 1) * LINE), offset, highlights);
    const isUnread = offset >= headEnd && offset + LINE <= tailStart;
    return [
      edge(headEnd, "DROID's window ends here"),
      edge(tailStart, `The window for NEAR starts at byte ${grouped(tailStart)}`),
      h(
        "div",
        { class: isUnread ? "line unread" : "line", "data-offset": offset },
        h("span", { class: "offset" }, grouped(offset)),
        h("span", { class: "codes" }, renderRuns(runs, hexOf, " ")),
        h("span", { class: "chars" }, renderRuns(runs, asChar, "")),
      ),
    ];
  });
  return [
    start > 0 && button("Earlier bytes", () => onMove(start), { class: "link" }),
    lines,
    end < size && button("Later bytes", () => onMove(end), { class: "link" }),
  ];
}

/** Bytes in a row that belong to the same marker, or to none. */
interface Run {
  readonly marker?: number;
  readonly bytes: number[];
}

function runsOf(bytes: Uint8Array, offset: number, highlights: readonly Highlight[]): Run[] {
  const runs: Run[] = [];
  for (const [index, byte] of bytes.entries()) {
    const at = offset + index;
    const marker = highlights.findLast(({ start, end }) => start <= at && at < end)?.marker;
    const last = runs.at(-1);
    if (last && last.marker === marker) last.bytes.push(byte);
    else runs.push({ marker, bytes: [byte] });
  }
  return runs;
}

function renderRuns(runs: readonly Run[], write: (byte: number) => string, gap: string) {
  return runs.map(({ marker, bytes }, at) => {
    const text = bytes.map(write).join(gap);
    const shown =
      marker === undefined
        ? text
        : h("mark", { class: markerColour(marker), title: `Marker ${marker + 1}` }, text);
    return [at > 0 && gap, shown];
  });
}

const asChar = (byte: number) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "·");
