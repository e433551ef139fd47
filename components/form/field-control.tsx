import type { ReactElement, ReactNode } from "react";
import { companionName, namesItsUnit } from "@/lib/query/controls";
import { parametersOf, type Field, type Texts } from "@/lib/query/fields";
import { Kept } from "../ui/kept";
import { DateButtons } from "./date-buttons";
import { FieldFrame } from "./field-frame";
import { Select } from "./select";
import { TextBox } from "./text-box";

/** What every control needs from its form. */
export interface Binding {
  controls: Texts;
  /** The controls that still hold the example that the form was started from. */
  fromExample?: Field[];
  errorFor: (name: string) => string | undefined;
  /** `settled` says that the change is a finished choice, not a keystroke, and `isMove` that it only moves rows. */
  change: (changes: Texts, settled?: boolean, isMove?: boolean) => void;
}

interface Props {
  field: Field;
  form: Binding;
  /** The controls that the field's wording depends on, if not the whole form's. */
  context?: Texts;
  /** Heard before the label, as "Rung 2". */
  row?: string;
  /** For one of a row's fields. The row shows its error by this id. */
  cellId?: string;
  /** Leaves the controls nameless, so that no submission or link can carry them. */
  secret?: boolean;
  children?: ReactNode;
}

/** Both kinds in sight, since taking one for the other is the commonest mistake. */
function Kinds({ field, form, secret }: Props): ReactElement {
  const name = `${field.name}Kind`;
  return (
    <div
      className="pair"
      role="radiogroup"
      aria-label={field.name === "percent" ? "Kind of percent" : "Kind of quote"}
    >
      {field.kinds?.map((kind) => (
        <label key={kind.name}>
          <input
            type="radio"
            name={secret ? undefined : name}
            value={kind.name}
            checked={form.controls[name] === kind.name}
            onChange={() => form.change({ [name]: kind.name }, true)}
          />
          {kind.label}
        </label>
      ))}
    </div>
  );
}

function Picks({ field, form }: Props): ReactElement {
  return (
    <div className="picks needs-script" role="group" aria-label="Common choices">
      {field.picks?.map(({ value, label }) => {
        const picked = { [field.name]: value, [`${field.name}Unit`]: field.units?.[0]?.value };
        return (
          <button
            type="button"
            key={value}
            aria-pressed={Object.keys(picked).every((name) => picked[name] === form.controls[name])}
            onClick={() => form.change(picked, true)}
          >
            {label}
          </button>
        );
      })}
    </div>
  );
}

export function FieldControl(props: Props): ReactElement {
  const { field, form, context = form.controls, row, cellId, secret, children } = props;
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
  } = {
    ...field,
    ...field.wording?.(context),
  };
  const error = [field, ...parametersOf(field)]
    .map((part) => form.errorFor(part.name))
    .find(Boolean);
  const doubt = field.doubt?.(form.controls[name] ?? "");
  const isExample = form.fromExample?.some((each) => each.name === name);
  const before = row ? `${row}: ` : "";
  const bound = (control: string): { name?: string; value: string } => ({
    name: secret ? undefined : control,
    value: form.controls[control] ?? "",
  });
  const choose = (control: string) => (text: string) => form.change({ [control]: text }, true);
  const unit = companionName(field) ?? "";
  // React rewrites every box that it renders, and the browser then lays each out again.
  const shown = [
    form.controls[name],
    form.controls[unit],
    form.change,
    label,
    hint,
    error,
    isExample,
    suffix,
    options,
  ];

  return (
    <FieldFrame
      label={
        <>
          {row && <span className="unseen">{before}</span>}
          {label}
        </>
      }
      hint={hint}
      error={error}
      id={cellId}
      errorApart={cellId !== undefined}
      after={
        <>
          <Kept until={shown}>{field.picks && <Picks {...props} />}</Kept>
          {doubt && (
            <p className="notice doubt" data-tone="doubtful">
              {doubt}
            </p>
          )}
          {children}
        </>
      }
    >
      {(control) => (
        <Kept until={shown}>
          <div className="control" data-example={isExample || undefined}>
            {prefix && <span aria-hidden>{prefix}</span>}
            {options ? (
              <Select
                options={options}
                prompt={field.prompt}
                onText={choose(name)}
                {...control}
                {...bound(name)}
              />
            ) : (
              <TextBox
                inputMode={inputMode}
                amount={prefix === "$"}
                onText={(text) => form.change({ [name]: text })}
                {...control}
                {...bound(name)}
              />
            )}
            {suffix && <span aria-hidden>{suffix}</span>}
            {units && !namesItsUnit(bound(name).value) && (
              <Select
                options={units}
                aria-label={`${before}${label} unit`}
                onText={choose(unit)}
                {...bound(unit)}
              />
            )}
            {kinds && <Kinds {...props} />}
            {field.calendar && (
              <DateButtons field={field} text={bound(name).value} onText={choose(name)} />
            )}
          </div>
        </Kept>
      )}
    </FieldFrame>
  );
}
