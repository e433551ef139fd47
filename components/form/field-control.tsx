import type { ReactElement, SelectHTMLAttributes } from "react";
import { companionName } from "@/lib/query/controls";
import type { Field, Option, Texts } from "@/lib/query/fields";
import { FieldFrame } from "./field-frame";

/** What every control needs from its form. */
export interface Binding {
  controls: Texts;
  errorFor: (name: string) => string | undefined;
  /** `settled` says that the change is a finished choice, not a keystroke. */
  change: (changes: Texts, settled?: boolean) => void;
}

interface Props {
  field: Field;
  form: Binding;
  /** The controls that the field's wording depends on, if not the whole form's. */
  context?: Texts;
  /** Leaves the controls nameless, so that no submission or link can carry them. */
  secret?: boolean;
}

type SelectProps = SelectHTMLAttributes<HTMLSelectElement> & {
  options: readonly Option[];
  value: string;
};

/** A value from a link that is none of the options is still shown, beside its error. */
function Select({ options, ...props }: SelectProps): ReactElement {
  const known = options.some(({ value }) => value === props.value);
  return (
    <select {...props}>
      {[...options, ...(known ? [] : [{ value: props.value, label: props.value }])].map(
        ({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ),
      )}
    </select>
  );
}

export function FieldControl({
  field,
  form,
  context = form.controls,
  secret,
}: Props): ReactElement {
  const {
    name,
    label,
    hint,
    prefix,
    suffix,
    options,
    units,
    kinds,
    inputMode = "decimal",
  } = { ...field, ...field.wording?.(context) };
  const companion = companionName(field);
  const beside = units ?? kinds?.map((kind) => ({ value: kind.name, label: kind.label }));
  const error = [field, ...(kinds ?? [])].map((part) => form.errorFor(part.name)).find(Boolean);
  const bind = (
    control: string,
    settled: boolean,
  ): {
    name?: string;
    value: string;
    onChange: (event: { target: { value: string } }) => void;
  } => ({
    name: secret ? undefined : control,
    value: form.controls[control] ?? "",
    onChange: ({ target }) => form.change({ [control]: target.value }, settled),
  });

  return (
    <FieldFrame label={label} hint={hint} error={error}>
      {(control) => (
        <div className="control">
          {prefix && <span aria-hidden>{prefix}</span>}
          {options ? (
            <Select options={options} {...control} {...bind(name, true)} />
          ) : (
            <input
              type="text"
              inputMode={inputMode}
              spellCheck={false}
              {...control}
              {...bind(name, false)}
            />
          )}
          {suffix && <span aria-hidden>{suffix}</span>}
          {companion && beside && (
            <Select
              options={beside}
              aria-label={units ? `${label} unit` : "Kind of percent"}
              {...bind(companion, true)}
            />
          )}
        </div>
      )}
    </FieldFrame>
  );
}
