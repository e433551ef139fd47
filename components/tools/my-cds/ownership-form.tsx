import { useState, type ReactElement } from "react";
import { OWNERSHIP } from "@/lib/holdings/holding";
import { ownedControls, readOwned } from "@/lib/holdings/owned-form";
import type { Owned } from "@/lib/holdings/people";
import type { Field } from "@/lib/query/fields";
import { FieldControl, type Binding } from "../../form/field-control";
import { OwnerPicker } from "./owner-picker";

interface Props {
  start: Owned;
  /** Their owners are offered. */
  holdings: readonly Owned[];
  details?: readonly Field[];
  onConfirm: (owned: Owned) => void;
  onBack?: () => void;
}

export function OwnershipForm({
  start,
  holdings,
  details = [],
  onConfirm,
  onBack,
}: Props): ReactElement {
  const [controls, setControls] = useState(() => ownedControls(start));
  const [isSent, setSent] = useState(false);
  const shown = details.filter(({ when }) => when?.(controls) ?? true);
  const { owned, errors } = readOwned(controls, shown);
  const form: Binding = {
    controls,
    errorFor: (name) => errors.find(({ field }) => isSent && field === name)?.message,
    change: (changes) => setControls((now) => ({ ...now, ...changes })),
  };
  return (
    <div className="fields">
      <FieldControl field={OWNERSHIP} form={form} secret />
      <OwnerPicker form={form} holdings={holdings} />
      {shown.map((field) => (
        <FieldControl key={field.name} field={field} form={form} secret />
      ))}
      <div className="actions">
        <button
          type="button"
          className="primary"
          onClick={() => (owned ? onConfirm(owned) : setSent(true))}
        >
          Confirm
        </button>
        {onBack && (
          <button type="button" onClick={onBack}>
            Back
          </button>
        )}
      </div>
    </div>
  );
}
