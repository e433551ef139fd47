import {
  Fragment,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  type FocusEvent,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { flushSync } from "react-dom";
import { filledRows } from "@/lib/query/controls";
import { isRows, type FormItem } from "@/lib/query/fields";
import type { Form } from "@/lib/tools/tool";
import { FieldControl } from "./field-control";
import { FieldGroup } from "./field-group";
import { RowsControl } from "./rows-control";
import type { ToolForm } from "./use-tool-form";

/** More to show with a field, by the field's name. */
export type Extras<Result> = Partial<Record<string, (form: ToolForm<Result>) => ReactNode>>;

interface Props<Result> {
  tool: Form<unknown, Result>;
  form: ToolForm<Result>;
  /** Where the form goes without script. A private form has no such place, and its controls no names; it shows its faults when it is sent. */
  action?: string;
  /** Called on Enter, when the fields are valid. */
  onDone: () => void;
  extras?: Extras<Result>;
  /** Takes the place of the button that is there for a reader without script. */
  children?: ReactNode;
}

/** Moving from a box to its unit is not yet leaving it. */
function staysInField({ target, relatedTarget }: FocusEvent<HTMLElement>): boolean {
  return target.closest(".field")?.contains(relatedTarget) ?? false;
}

export function ToolFields<Result>({
  tool,
  form,
  action,
  onDone,
  extras,
  children,
}: Props<Result>): ReactElement {
  const element = useRef<HTMLFormElement>(null);
  const grouped = tool.groups.flatMap(({ items }) => items);

  const keepEarlyTyping = useEffectEvent(() => {
    const typed = [...new FormData(element.current ?? undefined)].filter(
      ([name, text]) => name in form.controls && text !== form.controls[name],
    );
    if (typed.length > 0)
      form.change(Object.fromEntries(typed.map(([name, text]) => [name, String(text)])));
  });
  useLayoutEffect(() => keepEarlyTyping(), []);

  const submit = (event: { preventDefault: () => void }): void => {
    event.preventDefault();
    flushSync(form.revealAll);
    const faulty = element.current?.querySelector<HTMLElement>(
      "[aria-invalid], .rows:has(> .error) input",
    );
    faulty?.closest("details")?.setAttribute("open", "");
    if (faulty) faulty.focus();
    else onDone();
  };
  // Some browsers ignore Enter in a form whose button is hidden.
  const submitOnEnter = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && (event.target as HTMLInputElement).type === "text") submit(event);
  };

  const leave = (event: FocusEvent<HTMLElement>): void => {
    // Someone who turns to another window for the next digits has not left the field.
    if (event.target === document.activeElement) return;
    form.tidy();
    if (action && !staysInField(event)) form.revealFaults();
  };

  const show = (item: FormItem): ReactNode => {
    const extra = extras?.[item.name]?.(form);
    if (!isRows(item) && item.drawnApart) return <Fragment key={item.name}>{extra}</Fragment>;
    const isOffered = item.when?.(form.controls) ?? true;
    if (isRows(item))
      return (
        (isOffered || filledRows(item, form.controls).length > 0) && (
          <RowsControl key={item.name} rows={item} form={form}>
            {extra}
          </RowsControl>
        )
      );
    return (
      isOffered && (
        <FieldControl key={item.name} field={item} form={form} secret={!action}>
          {extra}
        </FieldControl>
      )
    );
  };

  return (
    <form
      ref={element}
      className="fields"
      action={action}
      autoComplete="off"
      onSubmit={submit}
      onKeyDown={submitOnEnter}
      onBlur={leave}
    >
      {tool.fields.filter((item) => !grouped.includes(item)).map(show)}
      <div className="groups">
        {tool.groups.map((group) => (
          <FieldGroup key={group.label} group={group} form={form} show={show} />
        ))}
      </div>
      {children ?? <button className="primary no-script">Calculate</button>}
    </form>
  );
}
