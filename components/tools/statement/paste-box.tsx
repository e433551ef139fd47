import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from "react";
import type { Texts } from "@/lib/query/fields";
import { withoutRows } from "@/lib/query/row-edits";
import { MOVES } from "@/lib/tools/statement/moves";
import { reportOf, takePaste, type Taken } from "@/lib/tools/statement/taking";
import { LINES } from "@/lib/tools/statement/tool";
import { FieldFrame } from "../../form/field-frame";
import type { ToolForm } from "../../form/use-tool-form";

/** Fills in the credits, and their start if the text gives it. It has no name, so no link carries it. */
export default function PasteBox({ form }: { form: ToolForm<unknown> }): ReactElement {
  const [last, setLast] = useState<Taken & { text: string }>();
  // Each edit of the text is held against what the saver had typed, not against the last edit's doing.
  const typed = useRef<Texts>({});
  const note = (): void => void (typed.current = form.ownControls);

  const take = (text: string): void => {
    const taken = takePaste(text, typed.current);
    setLast(text.trim() ? { ...taken, text } : undefined);
    const { ownControls: own } = form;
    if (Object.keys(taken.changes).length > 0)
      form.replace({
        ...own,
        ...withoutRows(LINES, own),
        ...withoutRows(MOVES, own),
        ...taken.changes,
      });
  };
  // Rows with no year wait for the date of the balance, once its field is left.
  const retry = useEffectEvent(() => {
    if (!last || Object.keys(last.changes).length > 0) return;
    note();
    take(last.text);
  });
  useEffect(() => {
    const listener = (): void => retry();
    addEventListener("focusout", listener);
    return () => removeEventListener("focusout", listener);
  }, []);

  return (
    <FieldFrame
      label="Transactions"
      hint="Newest or oldest first"
      after={
        <p className={last && "notice"} role="status">
          {last && reportOf(last, form.controls)}
        </p>
      }
    >
      {(control) => (
        <textarea
          rows={4}
          onFocus={note}
          onChange={({ target }) => take(target.value)}
          {...control}
        />
      )}
    </FieldFrame>
  );
}
