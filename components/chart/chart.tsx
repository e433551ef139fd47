import {
  useDeferredValue,
  useEffect,
  useRef,
  useState,
  type ComponentType,
  type ReactElement,
  type RefObject,
} from "react";
import { depthOf, layerPaths, scaleOf, type Plot } from "./plot";

type Interactive = { default: ComponentType<{ plot: Plot }> };

/** Recharts is several times the size of the rest, so it waits until it is seen or could be tabbed to. */
function useInteractiveChart(box: RefObject<HTMLElement | null>): Interactive | undefined {
  const [loaded, setLoaded] = useState<Interactive>();
  useEffect(() => {
    // If it cannot be fetched, the plain drawing stays.
    const load = (): void => void import("./interactive-chart").then(setLoaded, () => {});
    const onKey = ({ key }: KeyboardEvent): void => void (key === "Tab" && load());
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && load(),
      { threshold: 0.4 },
    );
    if (box.current) observer.observe(box.current);
    addEventListener("keydown", onKey);
    return () => {
      observer.disconnect();
      removeEventListener("keydown", onKey);
    };
  }, [box]);
  return loaded;
}

/** The axes and a plain drawing come from the server. Recharts then takes over the same box. */
export function Chart({ plot: latest }: { plot: Plot }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const interactive = useInteractiveChart(box);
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
