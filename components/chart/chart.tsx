import {
  useEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from "react";
import { useModule } from "../ui/use-module";
import { Axis } from "./axis";
import { depthOf, offsetOf, pathsOf, scaleOf, type Plot } from "./plot";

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

/** The drawing comes from the server. Recharts is laid over it, to read it by pointer and keyboard. */
export function Chart({ plot, children }: { plot: Plot; children?: ReactNode }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const interactive = useModule(loadInteractive, useWanted(box));
  const scale = scaleOf(plot);
  const { line, area } = pathsOf(plot, scale);
  const drawing = { viewBox: "0 0 100 100", preserveAspectRatio: "none" };
  const paths = (
    <>
      <path className="area" d={area} />
      <path className="line" d={line} />
    </>
  );

  return (
    <figure className="chart">
      <figcaption>{plot.title}</figcaption>
      <div className="plot" ref={box}>
        <div aria-hidden>
          {scale.yTicks.map(({ at, label }, index) => (
            <span key={index} className="y" style={{ top: `${depthOf(at, scale)}%` }}>
              <span>{label}</span>
            </span>
          ))}
        </div>
        <svg className="drawing" {...drawing} role="img" aria-label={plot.title}>
          {paths}
        </svg>
        {scale.low < 0 && (
          <svg
            className="drawing loss"
            {...drawing}
            aria-hidden
            style={{ clipPath: `inset(${depthOf(0, scale)}% -2px -2px)` }}
          >
            {paths}
          </svg>
        )}
        {plot.marks?.map(({ x, y, label }, index) => (
          <span
            key={index}
            className={offsetOf(x, scale) > 55 ? "mark late" : "mark"}
            style={{
              left: `${offsetOf(x, scale)}%`,
              height: `calc(${depthOf(y, scale)}% + ${(index + 1) * 1.2}rem)`,
              top: `${-(index + 1) * 1.2}rem`,
            }}
          >
            <b>{label}</b>
          </span>
        ))}
        <Axis ticks={plot.across} />
        {interactive && <interactive.default plot={plot} />}
      </div>
      {children}
    </figure>
  );
}
