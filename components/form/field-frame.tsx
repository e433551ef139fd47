import { useId, type ReactElement, type ReactNode } from "react";

export interface ControlProps {
  id: string;
  "aria-describedby"?: string;
  "aria-invalid"?: true;
}

interface Props {
  label: ReactNode;
  hint?: string;
  error?: string;
  /** For a control that an error summary links to. */
  id?: string;
  /** The error is shown elsewhere, by a `FieldError` with this control's id. */
  errorApart?: boolean;
  /** Goes last, under any error. */
  after?: ReactNode;
  children: (control: ControlProps) => ReactNode;
}

export function FieldError({ id, error }: Pick<Props, "id" | "error">): ReactNode {
  return (
    error && (
      <p className="error" id={`${id}-error`}>
        {error}
      </p>
    )
  );
}

/** Owns a control's label, hint and error, and the ids that tie them together. */
export function FieldFrame({
  label,
  hint,
  error,
  id: givenId,
  errorApart,
  after,
  children,
}: Props): ReactElement {
  const ownId = useId();
  const id = givenId ?? ownId;
  const described = [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(" ");
  return (
    <div className="field">
      <div className="field-head">
        <label htmlFor={id}>{label}</label>
        {hint && <span id={`${id}-hint`}>{hint}</span>}
      </div>
      {children({
        id,
        "aria-describedby": described || undefined,
        "aria-invalid": error ? true : undefined,
      })}
      {!errorApart && <FieldError id={id} error={error} />}
      {after}
    </div>
  );
}
