import { type ComponentChildren, h } from "preact";
import { counted, grouped } from "../../../authoring/wording.ts";
import { DROID_WINDOW } from "../../../signature/model.ts";
import { markerColour } from "../widgets.ts";
import { type Highlight, windowsOf } from "./regions.ts";

interface Props {
  readonly size: number;
  readonly highlights: readonly Highlight[];
  readonly offset: number;
  readonly onChoose: (offset: number) => void;
}

const STEPS = 200;
const MOST_LEVELS = 6;
/** To scale, the windows of a large file would be too thin to see. */
const LEAST_WINDOW_SHARE = 0.2;

/** The whole file as a bar, with DROID's two windows and the markers on it. It is also a slider. */
export function FileMap({ size, highlights, offset, onChoose }: Props): ComponentChildren {
  if (size === 0) return null;
  const { headEnd, tailStart } = windowsOf(size);
  const isSqueezed = headEnd / size < LEAST_WINDOW_SHARE;
  const offsets = isSqueezed ? [0, headEnd, tailStart, size] : [0, size];
  const shares = isSqueezed ? [0, LEAST_WINDOW_SHARE, 1 - LEAST_WINDOW_SHARE, 1] : [0, 1];
  const shareAt = (at: number) => interpolate(at, offsets, shares);
  const stretch = (name: string, start: number, end: number, more: object = {}) => {
    const [left, right] = [100 * shareAt(start), 100 * shareAt(end)];
    // A thin mark at the very end must not be pushed out of the bar.
    const style = { left: `min(${left}%, 100% - 9px)`, width: `${right - left}%`, ...more };
    return h("i", { class: name, style });
  };
  // Markers lie close together, so each has a level of its own.
  const levels = Math.min(MOST_LEVELS, Math.max(...highlights.map(({ marker }) => marker + 1)));
  const ticks = highlights.map(({ marker, start, end }) => {
    const level = { "--level": marker % levels, "--levels": levels };
    return stretch(`tick ${markerColour(marker)}`, start, end, level);
  });
  const reach = `${DROID_WINDOW / 1024} KiB`;
  const unread = tailStart - headEnd;
  const captions =
    tailStart === 0
      ? ["The whole file is inside DROID's window"]
      : [
          `DROID's window: first ${reach}`,
          unread > 0 && `${counted(unread, "byte")} not searched`,
          `Last ${reach}, for NEAR`,
        ];
  return h(
    "div",
    { class: "map" },
    h(
      "div",
      { class: "track" },
      tailStart > 0 && stretch("window tail", tailStart, size),
      stretch("window", 0, headEnd),
      ticks,
      h("input", {
        type: "range",
        max: STEPS,
        value: Math.round(STEPS * shareAt(offset)),
        "aria-label": "Place in the file",
        "aria-valuetext": `byte ${grouped(Math.floor(offset))}`,
        onInput: ({ currentTarget }) =>
          onChoose(interpolate(currentTarget.valueAsNumber / STEPS, shares, offsets)),
      }),
    ),
    h(
      "div",
      { class: "captions muted small" },
      captions.map((caption) => h("span", null, caption)),
    ),
  );
}

/** Maps a value between two scales that have the same number of rising stops. */
function interpolate(value: number, from: readonly number[], to: readonly number[]): number {
  const next = from.findIndex((stop, at) => at > 0 && value <= stop);
  if (next < 0) return to.at(-1) ?? 0;
  const [low = 0, high = 1] = from.slice(next - 1);
  const [start = 0, end = 1] = to.slice(next - 1);
  return start + ((value - low) / (high - low)) * (end - start);
}
