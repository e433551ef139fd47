import { useId, useRef, useState, type ReactElement, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { rowControls, rowCount } from "@/lib/query/controls";
import { inRow, rowNumbers, type Rows, type Texts } from "@/lib/query/fields";
import { blankRow, restoringRows, withoutRow, withRows } from "@/lib/query/row-edits";
import { useHydrated } from "../ui/use-hydrated";
import { FieldControl, type Binding } from "./field-control";
import { FieldError } from "./field-frame";

interface Props {
  rows: Rows;
  form: Binding;
}

function Row({
  rows,
  form,
  number,
  onRemove,
  className,
}: Props & { number: number; onRemove?: () => void; className?: string }): ReactElement {
  const name = `${rows.noun} ${number}`;
  const context = rowControls(rows, number, form.controls);
  const id = useId();
  const errors = rows.columns.flatMap((column) => {
    const error = form.errorFor(column.name + number);
    return error ? <FieldError key={column.name} id={id + column.name} error={error} /> : [];
  });
  return (
    <>
      <tr className={className}>
        {rows.columns.map((column) => (
          <td key={column.name} className={`cell-${column.name}`}>
            {(column.when?.(context) ?? true) && (
              <FieldControl
                field={{ ...inRow(column, rows, number), hint: undefined }}
                form={form}
                context={context}
                row={name}
                cellId={id + column.name}
              />
            )}
          </td>
        ))}
        <td className="cell-remove">
          {onRemove && (
            <button
              type="button"
              className="needs-script"
              aria-label={`Remove ${name.toLowerCase()}`}
              onClick={onRemove}
            >
              ×
            </button>
          )}
        </td>
      </tr>
      {errors.length > 0 && (
        <tr className="row-errors">
          <td colSpan={rows.columns.length + 1}>{errors}</td>
        </tr>
      )}
    </>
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

  // Focus follows the edit, or a keyboard would be left on a button that is gone.
  const editThenFocus = (changes: Binding["controls"], selector: string): void => {
    flushSync(() => form.change(changes, true));
    box.current?.querySelector<HTMLElement>(selector)?.focus();
  };
  const [replaced, setReplaced] = useState<Texts>();
  const replace = (changes: Texts): void => {
    setReplaced(form.controls);
    editThenFocus(changes, ".add");
  };
  const remove = (number: number) => () => replace(withoutRow(rows, number, form.controls));

  return (
    <div className={`rows rows-${rows.name}`} ref={box} onInput={() => setReplaced(undefined)}>
      <table aria-label={rows.label} className={count === 0 ? "no-script" : undefined}>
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
        <tbody>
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
        </tbody>
      </table>
      {error && <p className="error">{error}</p>}
      <div className="actions needs-script">
        {hasRoom && (
          <button
            type="button"
            className="add"
            onClick={() => editThenFocus(blankRow(rows, count + 1), `[name$="${count + 1}"]`)}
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
            onClick={() => {
              setReplaced(undefined);
              editThenFocus(restoringRows(rows, replaced, form.controls), "input");
            }}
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
