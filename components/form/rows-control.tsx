import { useRef, useState, type ReactElement, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { rowCount } from "@/lib/query/controls";
import { rowNumbers, type Rows, type Texts } from "@/lib/query/fields";
import { blankRow, restoringRows, withoutRow, withRows } from "@/lib/query/row-edits";
import { useHydrated } from "../ui/use-hydrated";
import type { Binding } from "./field-control";
import { RowBlock, RowLine } from "./row-views";

interface Props {
  rows: Rows;
  form: Binding;
}

function RowsTable({
  rows,
  isEmpty,
  children,
}: {
  rows: Rows;
  isEmpty: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <table aria-label={rows.label} className={isEmpty ? "no-script" : undefined}>
      <thead>
        <tr>
          {rows.columns.map(({ name, label, hint }) => (
            <th key={name} scope="col" className={`cell-${name}`}>
              {label} {hint && <small>{hint}</small>}
            </th>
          ))}
          <td />
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

export function RowsControl({
  rows,
  form,
  children,
}: Props & { children?: ReactNode }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const count = rowCount(rows, form.controls);
  const error = form.errorFor(rows.name);
  const hasRoom = count < rows.most;
  const live = useHydrated();
  const [replaced, setReplaced] = useState<Texts>();

  // Focus follows the edit, or a keyboard would be left on a button that is gone.
  const editThenFocus = (changes: Texts, selector: string, undoesTo?: Texts): void => {
    setReplaced(undoesTo);
    flushSync(() => form.change(changes, true, true));
    box.current?.querySelector<HTMLElement>(selector)?.focus();
  };
  const replace = (changes: Texts): void => editThenFocus(changes, ".add", form.controls);
  const remove = (number: number) => () => replace(withoutRow(rows, number, form.controls));

  const Row = rows.folded ? RowBlock : RowLine;
  const all = (
    <>
      {rowNumbers(count).map((number) => (
        <Row
          key={number}
          rows={rows}
          form={form}
          number={number}
          onRemove={count > rows.least ? remove(number) : undefined}
        />
      ))}
      {/* Without script, a spare row stands in for the button, and emptying a row removes it. */}
      {hasRoom && !live && (
        <Row
          className="no-script"
          rows={rows}
          form={{ ...form, controls: blankRow(rows, count + 1) }}
          number={count + 1}
        />
      )}
    </>
  );

  return (
    <div className="rows" ref={box} onInput={() => setReplaced(undefined)}>
      {rows.folded ? (
        all
      ) : (
        <RowsTable rows={rows} isEmpty={count === 0}>
          {all}
        </RowsTable>
      )}
      {error && <p className="error">{error}</p>}
      <div className="actions needs-script">
        {hasRoom && (
          <button
            type="button"
            className="add"
            onClick={() => editThenFocus(blankRow(rows, count + 1), `input[name$="${count + 1}"]`)}
          >
            {`Add ${rows.noun.toLowerCase()}`}
          </button>
        )}
        {rows.presets?.map(({ label, value }) => (
          <button
            type="button"
            className="quiet"
            key={label}
            onClick={() => replace(withRows(rows, value, form.controls))}
          >
            {label}
          </button>
        ))}
        {replaced && (
          <button
            type="button"
            className="quiet"
            onClick={() => editThenFocus(restoringRows(rows, replaced, form.controls), "input")}
          >
            Undo
          </button>
        )}
      </div>
      {rows.hint && <p className="hint">{rows.hint}</p>}
      {children}
    </div>
  );
}
