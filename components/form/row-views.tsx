import { useId, useState, type ReactElement, type ReactNode } from "react";
import { rowControls } from "@/lib/query/controls";
import { inRow, type Field, type Rows } from "@/lib/query/fields";
import { FieldControl, type Binding } from "./field-control";
import { FieldError } from "./field-frame";

// The two ways to show one of several rows: as a line of a table, or as a block of its own.

export interface RowProps {
  rows: Rows;
  form: Binding;
  number: number;
  onRemove?: () => void;
  className?: string;
}

/** A row's controls, and apart from them its errors, which need the whole width. */
function useRow({ rows, form, number }: RowProps): {
  control: (column: Field) => ReactNode;
  errors: ReactElement[];
} {
  const id = useId();
  const context = rowControls(rows, number, form.controls);
  const control = (column: Field): ReactNode =>
    (column.when?.(context) ?? true) && (
      <FieldControl
        key={column.name}
        // A table has its hints in its headings.
        field={{ ...inRow(column, rows, number), hint: rows.folded && column.hint }}
        form={form}
        context={context}
        row={`${rows.noun} ${number}`}
        cellId={id + column.name}
      />
    );
  const errors = rows.columns.flatMap(({ name }) => {
    const error = form.errorFor(name + number);
    return error ? <FieldError key={name} id={id + name} error={error} /> : [];
  });
  return { control, errors };
}

function RemoveButton({ rows, number, onRemove }: RowProps): ReactNode {
  return (
    onRemove && (
      <button
        type="button"
        className="remove needs-script"
        aria-label={`Remove ${rows.noun.toLowerCase()} ${number}`}
        onClick={onRemove}
      >
        ×
      </button>
    )
  );
}

export function RowLine(props: RowProps): ReactElement {
  const { rows, className } = props;
  const { control, errors } = useRow(props);
  return (
    <>
      <tr className={className}>
        {rows.columns.map((column) => (
          <td key={column.name}>{control(column)}</td>
        ))}
        <td>
          <RemoveButton {...props} />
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

export function RowBlock(props: RowProps): ReactElement {
  const { rows, form, number, className = "" } = props;
  const [folded = [], inView = []] = [true, false].map((isFolded) =>
    rows.columns.filter((column) => rows.folded?.items.includes(column) === isFolded),
  );
  const { control, errors } = useRow(props);
  // It opens for what is in it, and does not shut while that is being emptied.
  const [wasUsed, setWasUsed] = useState(false);
  if (!wasUsed && folded.some(({ name }) => form.controls[name + number])) setWasUsed(true);
  return (
    <fieldset className={`block ${className}`}>
      <legend>{`${rows.noun} ${number}`}</legend>
      <RemoveButton {...props} />
      <div className="fields">{inView.map(control)}</div>
      {errors}
      <details className="helper" open={wasUsed}>
        <summary>{rows.folded?.label}</summary>
        <div className="fields">{folded.map(control)}</div>
      </details>
    </fieldset>
  );
}
