import {
  useDeferredValue,
  useEffect,
  useMemo,
  useRef,
  type ComponentType,
  type ReactElement,
} from "react";
import type { FormStart, Headline, Tool } from "@/lib/tools/tool";
import { Announcer } from "./announcer";
import { CopyButton } from "./copy-button";
import { ToolFields, type Helper } from "./tool-fields";
import { useToolForm, type FormOptions } from "./use-tool-form";

export interface ViewProps<Result> {
  result: Result;
  /** The canonical query that gives the result. */
  query: string;
}

/** All that is particular to one tool on screen. */
export interface View<Result> {
  /** The large figure, above the sentence. */
  headline: (result: Result) => Headline;
  /** Beside the fields, under the sentence. */
  Answer: ComponentType<ViewProps<Result>>;
  /** Beside "Copy link". */
  Links?: ComponentType<ViewProps<Result>>;
  /** Under both columns. */
  Details?: ComponentType<ViewProps<Result>>;
  helper?: Helper;
  /** Makes the page's heading follow the fields. */
  heading?: (result?: Result) => string;
}

export interface WorkbenchProps {
  start: FormStart;
}

interface Props<Input, Result> extends WorkbenchProps, FormOptions<Result> {
  tool: Tool<Input, Result>;
  view: View<Result>;
  /** Where the form goes without script, if not to the tool's own page. */
  action?: string;
}

/** Any tool, live: its fields, its answer and the details under them. */
export function Workbench<Input, Result>({
  tool,
  view,
  start,
  action = tool.path,
  ...options
}: Props<Input, Result>): ReactElement {
  const form = useToolForm(tool, start, options);
  const panel = useRef<HTMLDivElement>(null);
  const { answer, errors, edited } = form;
  const stale = errors.length > 0;
  const { helper, heading } = view;

  useEffect(() => {
    if (heading && edited && answer) document.title = tool.title(answer.result);
  }, [heading, edited, answer, tool]);

  // Kept from one keystroke to the next unless the answer itself has changed.
  const [peek, main, details] = useMemo(() => {
    if (!answer) return [];
    const { Answer, Links, Details } = view;
    const { label, figure, unit } = view.headline(answer.result);
    return [
      // Drawn by CSS from its attributes, so that the page's text has the answer only once.
      <div
        className="peek"
        aria-hidden
        data-label={unit ? `${label}, ${unit}` : label}
        data-figure={figure}
      />,
      <>
        <p className={figure.length > 16 ? "headline long" : "headline"}>
          <span>{label}</span> <strong>{figure}</strong> {unit}
        </p>
        <p className="sentence">{tool.summary(answer.result)}</p>
        {tool.notices(answer.result).map((notice) => (
          <p className="notice" key={notice}>
            {notice}
          </p>
        ))}
        <Answer {...answer} />
        <div className="actions">
          <CopyButton
            label="Copy link"
            share
            text={() => `${location.origin}${tool.path}?${answer.query}`}
          />
          {Links && <Links {...answer} />}
        </div>
      </>,
      Details && <Details {...answer} />,
    ];
  }, [answer, tool, view]);

  // The answer is painted first, and the tables under it follow.
  const deferredDetails = useDeferredValue(details);

  const waiting = answer
    ? "Out of date. Finish or correct the fields to see a new result."
    : "Fill in the marked fields to see the result.";
  return (
    <div className={stale ? "workbench stale" : "workbench"}>
      {heading && <h1>{heading(answer?.result)}</h1>}
      <div className="bench">
        <ToolFields
          tool={tool}
          form={form}
          action={action}
          onDone={() => panel.current?.focus()}
          helper={helper}
        />
        {peek}
        <div className="answer" ref={panel} tabIndex={-1}>
          {stale && <p className="waiting">{waiting}</p>}
          <div inert={stale}>{main}</div>
        </div>
      </div>
      <div className="details" inert={stale}>
        {deferredDetails}
      </div>
      <Announcer
        text={
          !edited ? "" : stale || !answer ? (errors[0]?.message ?? "") : tool.summary(answer.result)
        }
      />
    </div>
  );
}
