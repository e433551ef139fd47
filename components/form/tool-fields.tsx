import {
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentType,
  type FocusEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { flushSync } from "react-dom";
import { toControls, toParams } from "@/lib/query/controls";
import { isRows, type FormItem, type Texts } from "@/lib/query/fields";
import { writeQuery } from "@/lib/query/link";
import type { Tool } from "@/lib/tools/tool";
import { useModule } from "../ui/use-module";
import { useOpened } from "../ui/use-opened";
import { FieldControl, type Binding } from "./field-control";
import { RowsControl } from "./rows-control";
import type { ToolForm } from "./use-tool-form";

/** Folded away at the end of "More options", and fetched when it is opened. */
export interface Helper {
  label: string;
  load: () => Promise<{ default: ComponentType<{ form: Binding }> }>;
}

interface Props<Result> {
  tool: Tool<unknown, Result>;
  form: ToolForm<Result>;
  /** Where the form goes without script. */
  action: string;
  /** Called on Enter or the button, when the fields are valid. */
  onDone: () => void;
  helper?: Helper;
}

function inUse(items: FormItem[], controls: Texts): boolean {
  return (
    writeQuery(toParams(items, controls)) !== writeQuery(toParams(items, toControls(items, {})))
  );
}

/** Moving from a box to its unit, or along a row, is not yet leaving it. */
function staysInGroup({ target, relatedTarget }: FocusEvent<HTMLElement>): boolean {
  return (target.closest(".row") ?? target.closest(".field"))?.contains(relatedTarget) ?? false;
}

export function ToolFields<Result>({
  tool,
  form,
  action,
  onDone,
  helper,
}: Props<Result>): ReactElement {
  const element = useRef<HTMLFormElement>(null);
  const more = tool.fields.filter(({ name }) => tool.more.includes(name));
  const [startsOpen] = useState(
    () => inUse(more, form.controls) || more.some(({ name }) => form.errorFor(name)),
  );

  const [open, watched] = useOpened();
  const extra = useModule(helper?.load, open);

  const keepEarlyTyping = useEffectEvent(() => {
    const typed = [...new FormData(element.current ?? undefined)].filter(
      ([name, text]) => text !== form.controls[name],
    );
    if (typed.length > 0)
      form.change(Object.fromEntries(typed.map(([name, text]) => [name, String(text)])));
  });
  useLayoutEffect(() => keepEarlyTyping(), []);

  const submit = (event: { preventDefault: () => void }): void => {
    event.preventDefault();
    flushSync(() => form.change({}, true));
    const faulty = element.current
      ?.querySelector(".error")
      ?.parentElement?.querySelector<HTMLElement>("input, select");
    faulty?.closest("details")?.setAttribute("open", "");
    if (faulty) faulty.focus();
    else onDone();
  };

  const show = (item: FormItem): ReactNode =>
    isRows(item) ? (
      <RowsControl key={item.name} rows={item} form={form} />
    ) : (
      (item.when?.(form.controls) ?? true) && (
        <FieldControl key={item.name} field={item} form={form} />
      )
    );

  return (
    <form
      ref={element}
      className="fields"
      action={action}
      autoComplete="off"
      onSubmit={submit}
      onBlur={(event) => staysInGroup(event) || form.reveal()}
    >
      {tool.fields.filter((item) => !more.includes(item)).map(show)}
      <details className="more" open={startsOpen} suppressHydrationWarning>
        <summary>More options</summary>
        <div className="fields">
          {more.map(show)}
          {helper && (
            <details className="helper needs-script" {...watched}>
              <summary>{helper.label}</summary>
              {extra && <extra.default form={form} />}
            </details>
          )}
        </div>
      </details>
      <button>Calculate</button>
    </form>
  );
}
