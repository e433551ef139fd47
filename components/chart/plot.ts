import type { Result } from "@/lib/cd/calculate";
import { toIsoDate } from "@/lib/cd/dates";
import { TICKS_PER_DAY, TICKS_PER_MONTH, TICKS_PER_YEAR } from "@/lib/cd/duration";
import { growthPoints } from "@/lib/cd/rows";
import { elapsed, money, shortDate } from "@/lib/format";

// The numbers here only place pixels. Every figure that is read comes from `describe`.

export interface PlotPoint {
  /** In ticks from the opening. */
  x: number;
  /** The top of each layer, from the lowest. */
  tops: number[];
  describe: () => { when: string; figures: Record<string, string> };
}

export interface Plot {
  title: string;
  /** From the lowest. The top one takes the accent colour. */
  layers: string[];
  points: PlotPoint[];
  unit: "$" | "%";
}

export interface Scale {
  end: number;
  low: number;
  high: number;
  xTicks: { at: number; label: string }[];
  yTicks: { at: number; label: string }[];
}

function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return ([1, 2, 2.5, 5].find((multiple) => multiple * power >= least) ?? 10) * power;
}

function axisLabel(value: number, unit: Plot["unit"]): string {
  const size = Math.abs(value);
  const thousands = Math.max(0, Math.min(4, Math.floor(Math.log10(size) / 3)));
  const digits =
    size >= 1e15
      ? size.toExponential(1).replace("+", "")
      : Number((size / 1000 ** thousands).toPrecision(4)) +
        (["", "K", "M", "B", "T"][thousands] ?? "");
  return (value < 0 ? "−" : "") + (unit === "$" ? `$${digits}` : `${digits}%`);
}

function timeTicks(end: number): Scale["xTicks"] {
  const [size, unit, strides] =
    end >= 2.5 * TICKS_PER_YEAR
      ? [TICKS_PER_YEAR, "yr", [1, 2, 5, 10]]
      : end >= 2.5 * TICKS_PER_MONTH
        ? [TICKS_PER_MONTH, "mo", [1, 3, 6]]
        : [TICKS_PER_DAY, "d", [1, 7, 15]];
  const stride = strides.find((candidate) => end / size / candidate < 6.5) ?? 10;
  return Array.from({ length: Math.floor(end / size / stride + 0.02) + 1 }, (_, index) => ({
    at: Math.min(index * stride * size, end),
    label: index === 0 ? "Start" : `${index * stride} ${unit}`,
  }));
}

/** Axes that always include zero, so that heights are in true proportion. */
export function scaleOf({ points, unit }: Plot): Scale {
  const values = points.flatMap(({ tops }) => tops);
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  const step = roundStep((most - least || 1) / 4);
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step) || (least < 0 ? 0 : 1)];
  const end = points.at(-1)?.x ?? 1;
  const yTicks = Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step).map(
    (at) => ({ at, label: axisLabel(at, unit) }),
  );
  return { end, low: first * step, high: last * step, xTicks: timeTicks(end), yTicks };
}

/** How far down a value is, from 0 to 100. */
export function depthOf(value: number, { low, high }: Scale): number {
  return Number(((100 * (high - value)) / (high - low)).toFixed(2));
}

/** SVG paths, in a box 100 by 100, for the top edge of a layer and for the area under it. */
export function layerPaths(
  { points }: Plot,
  scale: Scale,
  layer: number,
): { line: string; area: string } {
  const across = (x = 0): number => Number(((100 * x) / scale.end).toFixed(2));
  const line = `M${points.map(({ x, tops }) => `${across(x)} ${depthOf(tops[layer] ?? 0, scale)}`).join(" ")}`;
  return { line, area: `${line}V${depthOf(0, scale)}H${across(points[0]?.x)}Z` };
}

/** More points than this are closer together than a finger or an arrow key can use. */
const MOST_POINTS = 120;

export function growthPlot(result: Result): Plot {
  const { deposit, payout } = result.terms;
  const layer = payout ? "Paid out" : "Interest";
  const all = growthPoints(result);
  const stride = all.length > MOST_POINTS + 1 ? 6 : 1;
  const points = all
    .filter((_, index) => index % stride === 0 || index === all.length - 1)
    .map(({ entry: { ticks, day }, interest, total }) => ({
      x: ticks,
      tops: [deposit.toNumber(), total.toNumber()],
      describe: () => ({
        when:
          ticks === 0
            ? "At the start"
            : day === undefined
              ? `After ${elapsed(ticks)}`
              : shortDate(toIsoDate(day)),
        figures: {
          Principal: money(deposit),
          [layer]: money(interest),
          [payout ? "Together" : "Balance"]: money(total),
        },
      }),
    }));
  return {
    title: `Principal and ${payout ? "interest paid out" : "interest"} over the term`,
    layers: ["Principal", layer],
    points,
    unit: "$",
  };
}
