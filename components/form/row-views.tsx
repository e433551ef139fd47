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

function controlOf({ rows, form, number }: RowProps, column: Field, cellId?: string): ReactNode {
  const context = rowControls(rows, number, form.controls);
  // A table has its hints in its headings.
  const field = { ...inRow(column, rows, number), ...(cellId && { hint: undefined }) };
  return (
    (column.when?.(context) ?? true) && (
      <FieldControl
        key={column.name}
        field={field}
        form={form}
        context={context}
        row={`${rows.noun} ${number}`}
        cellId={cellId}
      />
    )
  );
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
  const { rows, form, number, className } = props;
  const id = useId();
  const errors = rows.columns.flatMap(({ name }) => {
    const error = form.errorFor(name + number);
    return error ? <FieldError key={name} id={id + name} error={error} /> : [];
  });
  return (
    <>
      <tr className={className}>
        {rows.columns.map((column) => (
          <td key={column.name}>{controlOf(props, column, id + column.name)}</td>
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
  // It opens for what is in it, and does not shut while that is being emptied.
  const [wasUsed, setWasUsed] = useState(false);
  if (!wasUsed && folded.some(({ name }) => form.controls[name + number])) setWasUsed(true);
  return (
    <fieldset className={`block ${className}`}>
      <legend>{`${rows.noun} ${number}`}</legend>
      <RemoveButton {...props} />
      <div className="fields">{inView.map((column) => controlOf(props, column))}</div>
      <details className="helper" open={wasUsed}>
        <summary>{rows.folded?.label}</summary>
        <div className="fields">{folded.map((column) => controlOf(props, column))}</div>
      </details>
    </fieldset>
  );
}
