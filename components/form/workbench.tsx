import { useEffect, useRef, type ComponentType, type ReactElement } from "react";
import { answerOf, titleOf } from "@/lib/tools/search-words";
import { isDoubt, type FormStart, type Tool } from "@/lib/tools/tool";
import { HeadlineText } from "../ui/headline-text";
import { Kept } from "../ui/kept";
import { useSettled } from "../ui/use-settled";
import { Announcer } from "./announcer";
import { CopyButton } from "./copy-button";
import { Entered } from "./entered";
import { ExampleLink, ExampleNote } from "./example-note";
import type { Answer } from "./form-state";
import { Peek } from "./peek";
import { ToolFields, type Extras } from "./tool-fields";
import { useToolForm, type FormOptions, type ToolForm } from "./use-tool-form";
import { Waiting, waitingLine } from "./waiting";

export type ViewProps<Result> = Answer<Result>;

/** All that is particular to one tool on screen. */
export interface View<Result> {
  /** Over the fields and the answer. */
  Above?: ComponentType<{ form: ToolForm<Result> }>;
  /** Beside the fields, under the sentence. */
  Answer: ComponentType<ViewProps<Result>>;
  /** Beside "Copy link". */
  Links?: ComponentType<ViewProps<Result>>;
  /** Under both columns. */
  Details?: ComponentType<ViewProps<Result>>;
  extras?: Extras<Result>;
  /** A shared page's heading, if not the tool's title. */
  heading?: (result?: Result) => string;
  /** For a form that holds a table: half of the page. */
  formWidth?: "half";
}

export interface WorkbenchProps {
  start: FormStart;
  /** By default it is the matter of its page, and the address follows it. A shared one also heads the page with what it is about. */
  place?: "page" | "shared" | "article";
}

interface Props<Input, Result> extends WorkbenchProps, Omit<FormOptions<Input, Result>, "keptIn"> {
  tool: Tool<Input, Result>;
  view: View<Result>;
  /** Where the form goes without script, if not to the tool's own page. */
  action?: string;
}

interface PartProps<Result> {
  tool: Tool<unknown, Result>;
  answer: Answer<Result>;
}

/** What must be in the same frame as the key. */
function Lead<Result>({ tool, answer }: PartProps<Result>): ReactElement {
  const notices = tool.notices(answer.result);
  const headline = tool.headline(answer.result);
  // No verdict looks sure while a figure under it is in doubt.
  const tone = headline.tone && notices.some(isDoubt) ? "doubtful" : headline.tone;
  const show = (notice: string): ReactElement => (
    <p className="notice" key={notice} data-tone={isDoubt(notice) ? "doubtful" : undefined}>
      {notice}
    </p>
  );
  return (
    <>
      {notices.filter(isDoubt).map(show)}
      <HeadlineText headline={{ ...headline, tone }} />
      <p className="sentence">{tool.summary(answer.result)}</p>
      {notices.filter((notice) => !isDoubt(notice)).map(show)}
    </>
  );
}

const BUSY_AFTER_MS = 150;

/** Any tool, live: its fields, its answer and the details under them. */
export function Workbench<Input, Result>({
  tool,
  view,
  start,
  place = "page",
  action = tool.path,
  ...options
}: Props<Input, Result>): ReactElement {
  const form = useToolForm(tool, start, {
    ...options,
    keptIn: place === "article" ? "history" : "address",
  });
  const panel = useRef<HTMLDivElement>(null);
  const { answer, edited, pending } = form;
  const waiting = waitingLine(form);
  const stale = waiting !== undefined;
  const doubt =
    form.fromExample.length > 0
      ? "The answer rests on the example"
      : answer && tool.notices(answer.result).find(isDoubt)?.split(". ")[0];
  const isShared = place === "shared";
  // The headline is painted first, and the figures, chart and tables follow.
  const settled = useSettled(answer);
  const printed = useSettled(form.controls);
  // A search that is over at once shows no flicker.
  const busy = useSettled(pending !== undefined, BUSY_AFTER_MS) && pending !== undefined;

  useEffect(() => {
    if (isShared && edited && settled) document.title = titleOf(tool, settled.result);
  }, [isShared, edited, settled, tool]);

  return (
    <div className={stale ? "workbench stale" : "workbench"} aria-busy={busy || undefined}>
      {isShared && (
        <h1>{view.heading?.(settled?.result) ?? (settled && tool.title(settled.result))}</h1>
      )}
      <div className="bench" data-form={view.formWidth}>
        <div>
          {view.Above && <view.Above form={form} />}
          <ExampleLink path={tool.path} start={start} />
          <ToolFields
            tool={tool}
            form={form}
            action={action}
            onDone={() => panel.current?.focus()}
            extras={view.extras}
          />
        </div>
        <Kept until={[printed]}>
          <Entered items={tool.fields} controls={printed} />
        </Kept>
        <div className="answer" ref={panel} tabIndex={-1}>
          {(stale || !answer) && <Waiting state={form} />}
          <div inert={stale}>
            {answer && <ExampleNote form={form} />}
            <Kept until={[answer, tool]}>{answer && <Lead tool={tool} answer={answer} />}</Kept>
            <Kept until={[settled]}>{settled && <view.Answer {...settled} />}</Kept>
            {answer && (
              <div className="actions">
                <CopyButton
                  label="Copy link"
                  share
                  text={() => `${location.origin}${tool.path}?${form.address}`}
                />
                <Kept until={[settled]}>
                  {settled && view.Links && <view.Links {...settled} />}
                </Kept>
                {place === "article" && view.Details && (
                  <a href={`${tool.path}?${answer.query}`} rel="nofollow">
                    Full results
                  </a>
                )}
              </div>
            )}
          </div>
        </div>
        <Peek headline={answer && tool.headline(answer.result)} waiting={waiting ?? doubt} />
      </div>
      <div className="details" inert={stale}>
        <Kept until={[settled]}>
          {settled && view.Details && place !== "article" && <view.Details {...settled} />}
        </Kept>
      </div>
      <Announcer
        text={
          !edited || pending ? "" : (waiting ?? (settled ? answerOf(tool, settled.result) : ""))
        }
      />
    </div>
  );
}
