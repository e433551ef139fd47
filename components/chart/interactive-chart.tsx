import { memo, type ReactElement } from "react";
import { Area, AreaChart, Tooltip, XAxis, YAxis, type TooltipContentProps } from "recharts";
import { Figures } from "../ui/figures";
import { scaleOf, type Plot, type PlotPoint } from "./plot";

function Reading({ active, payload }: TooltipContentProps): ReactElement {
  const point: PlotPoint | undefined = active ? payload[0]?.payload : undefined;
  const reading = point?.describe();
  return (
    <div role="status">
      {reading && (
        <div className="reading">
          <b>{reading.when}</b>
          <Figures of={reading.figures} />
        </div>
      )}
    </div>
  );
}

const NO_MARGIN = { top: 0, right: 0, bottom: 0, left: 0 };
const LAYER_TOPS = [0, 1].map((layer) => (point: PlotPoint) => point.tops[layer]);

export default memo(function InteractiveChart({ plot }: { plot: Plot }): ReactElement {
  const { end, low, high } = scaleOf(plot);
  return (
    <AreaChart
      responsive
      width="100%"
      height="100%"
      data={plot.points}
      margin={NO_MARGIN}
      aria-label={`${plot.title}. Use the left and right arrow keys to read it.`}
    >
      <XAxis hide dataKey="x" type="number" domain={[0, end]} />
      <YAxis hide domain={[low, high]} />
      {plot.layers.toReversed().map((name, fromTop) => {
        const tone = fromTop === 0 ? "accent" : "base";
        return (
          <Area
            key={name}
            name={name}
            dataKey={LAYER_TOPS[plot.layers.length - 1 - fromTop]}
            baseValue={0}
            fill={`var(--${tone}-fill)`}
            fillOpacity={1}
            stroke={`var(--${tone})`}
            strokeWidth={1.5}
            activeDot={{ r: 4, stroke: "var(--card)", fill: `var(--${tone})` }}
            isAnimationActive={false}
          />
        );
      })}
      <Tooltip content={Reading} cursor={{ stroke: "var(--muted)" }} isAnimationActive={false} />
    </AreaChart>
  );
});
