import {
  useDeferredValue,
  useEffect,
  useRef,
  useState,
  type ReactElement,
  type RefObject,
} from "react";
import { useModule } from "../ui/use-module";
import { depthOf, layerPaths, scaleOf, type Plot } from "./plot";

/** The share of the chart that must be on screen. */
const SEEN = 0.4;

const loadInteractive = (): Promise<typeof import("./interactive-chart")> =>
  import("./interactive-chart");

/** Recharts is several times the size of the rest, so it waits until it is seen or could be tabbed to. */
function useWanted(box: RefObject<HTMLElement | null>): boolean {
  const [wanted, setWanted] = useState(false);
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => void (key === "Tab" && setWanted(true));
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.intersectionRatio >= SEEN) && setWanted(true),
      { threshold: SEEN },
    );
    if (box.current) observer.observe(box.current);
    addEventListener("keydown", onKey);
    return () => {
      observer.disconnect();
      removeEventListener("keydown", onKey);
    };
  }, [box]);
  return wanted;
}

/** The axes and a plain drawing come from the server. Recharts then takes over the same box. */
export function Chart({ plot: latest }: { plot: Plot }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const interactive = useModule(loadInteractive, useWanted(box));
  // The figures answer a keystroke first, and the chart follows.
  const plot = useDeferredValue(latest);
  const scale = scaleOf(plot);
  const layers = plot.layers.map((name, index) => ({
    name,
    index,
    tone: index === plot.layers.length - 1 ? "accent" : "base",
  }));

  return (
    <figure className="chart">
      <figcaption>
        {layers.map(({ name, tone }) => (
          <span key={name} className={tone}>
            {name}
          </span>
        ))}
      </figcaption>
      <div className="plot" ref={box}>
        <div aria-hidden>
          {scale.yTicks.map(({ at, label }, index) => (
            <span key={index} className="y" style={{ top: `${depthOf(at, scale)}%` }}>
              <span>{label}</span>
            </span>
          ))}
          {scale.xTicks.map(({ at, label }, index) => (
            <span
              key={index}
              className="x"
              style={{ left: `${((100 * at) / scale.end).toFixed(2)}%` }}
            >
              {label}
            </span>
          ))}
        </div>
        <svg
          className="drawing"
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          role="img"
          aria-label={plot.title}
        >
          {layers.toReversed().map(({ index, tone }) => {
            const { line, area } = layerPaths(plot, scale, index);
            return (
              <g key={index} className={tone}>
                <path className="area" d={area} />
                <path className="line" d={line} />
              </g>
            );
          })}
        </svg>
        {interactive && <interactive.default plot={plot} />}
      </div>
    </figure>
  );
}
