import { useRef, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { rowCount } from "@/lib/query/controls";
import { inRow, rowNumbers, type Rows } from "@/lib/query/fields";
import { blankRow, rowControls, withoutRow, withRows } from "@/lib/query/row-edits";
import { FieldControl, type Binding } from "./field-control";

export function RowsControl({ rows, form }: { rows: Rows; form: Binding }): ReactElement {
  const box = useRef<HTMLFieldSetElement>(null);
  const count = rowCount(rows, form.controls);
  const error = form.errorFor(rows.name);
  const noun = rows.noun.toLowerCase();

  // Focus follows the edit, or a keyboard would be left on a button that is gone.
  const editThenFocus = (changes: Binding["controls"], selector: string): void => {
    flushSync(() => form.change(changes, true));
    box.current?.querySelector<HTMLElement>(selector)?.focus();
  };

  const row = (number: number, binding: Binding): ReactElement => (
    <fieldset className="row" key={number}>
      <legend>{`${rows.noun} ${number}`}</legend>
      {rows.columns.map((column) => (
        <FieldControl
          key={column.name}
          field={inRow(column, rows, number)}
          form={binding}
          context={rowControls(rows, number, binding.controls)}
        />
      ))}
      {count > rows.least && (
        <button
          type="button"
          className="remove needs-script"
          aria-label={`Remove ${noun} ${number}`}
          onClick={() => editThenFocus(withoutRow(rows, number, form.controls), ".add")}
        >
          Remove
        </button>
      )}
    </fieldset>
  );

  return (
    <fieldset className={`rows rows-${rows.name}`} ref={box}>
      <legend>{rows.label}</legend>
      {rows.hint && <p className="hint">{rows.hint}</p>}
      {rows.presets && (
        <div className="actions needs-script">
          {rows.presets.map(({ label, value }) => (
            <button
              type="button"
              key={label}
              onClick={() => form.change(withRows(rows, value, form.controls), true)}
            >
              {label}
            </button>
          ))}
        </div>
      )}
      {rowNumbers(count).map((number) => row(number, form))}
      {error && <p className="error">{error}</p>}
      {count < rows.most && (
        <>
          {/* Without script, a spare row stands in for the button, and emptying a row removes it. */}
          <noscript>{row(count + 1, { ...form, controls: blankRow(rows, count + 1) })}</noscript>
          <button
            type="button"
            className="add needs-script"
            onClick={() => editThenFocus(blankRow(rows, count + 1), ".row:last-of-type input")}
          >
            {`Add ${noun}`}
          </button>
        </>
      )}
    </fieldset>
  );
}
