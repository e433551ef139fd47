// The numbers here only place pixels. Every figure that is read comes from `describe`.

export interface Tick {
  at: number;
  label: string;
}

export interface PlotPoint {
  x: number;
  /** In dollars. */
  y: number;
  describe: () => { when: string; figures: Record<string, string> };
}

/** One quantity, drawn from zero, so that heights are in true proportion. */
export interface Plot {
  title: string;
  points: PlotPoint[];
  /** From the left edge to the right. */
  across: Tick[];
  /** Places that are pointed out by name. */
  marks?: { x: number; y: number; label: string }[];
}

export interface Scale {
  left: number;
  right: number;
  low: number;
  high: number;
  yTicks: Tick[];
}

function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return ([1, 2, 2.5, 5].find((multiple) => multiple * power >= least) ?? 10) * power;
}

function axisLabel(value: number): string {
  const size = Math.abs(value);
  const thousands = Math.max(0, Math.min(4, Math.floor(Math.log10(size) / 3)));
  const digits =
    size >= 1e15
      ? size.toExponential(1).replace("+", "")
      : Number((size / 1000 ** thousands).toPrecision(4)) +
        (["", "K", "M", "B", "T"][thousands] ?? "");
  return (value < 0 ? "−" : "") + `$${digits}`;
}

/** The axis ends at the largest value and not at a round one, so the drawing fills its box. */
export function scaleOf({ points, across }: Plot): Scale {
  const values = points.map(({ y }) => y);
  const low = Math.min(0, ...values);
  const high = Math.max(0, ...values) || (low < 0 ? 0 : 1);
  const step = Math.max(0.01, roundStep((high - low) / 5.9));
  const [first, last] = [Math.ceil(low / step), Math.floor(high / step + 1e-9)];
  const yTicks = Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step).map(
    (at) => ({ at, label: axisLabel(at) }),
  );
  return { left: across[0]?.at ?? 0, right: across.at(-1)?.at ?? 1, low, high, yTicks };
}

/** How far down a value is, from 0 to 100. */
export function depthOf(value: number, { low, high }: Scale): number {
  return Number(((100 * (high - value)) / (high - low)).toFixed(2));
}

/** How far across a place is, from 0 to 100. */
export function offsetOf(x: number, { left, right }: Pick<Scale, "left" | "right">): number {
  return Number(((100 * (x - left)) / (right - left)).toFixed(2));
}

/** SVG paths, in a box 100 by 100, for the line and for the area between it and zero. */
export function pathsOf({ points }: Plot, scale: Scale): { line: string; area: string } {
  const line = `M${points.map(({ x, y }) => `${offsetOf(x, scale)} ${depthOf(y, scale)}`).join(" ")}`;
  return { line, area: `${line}V${depthOf(0, scale)}H${offsetOf(points[0]?.x ?? 0, scale)}Z` };
}
