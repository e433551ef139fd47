import { useState, type FormEvent, type ReactElement, type ReactNode } from "react";
import type { Field } from "@/lib/query/fields";
import { Reader } from "@/lib/query/reader";
import { FieldControl } from "../../form/field-control";

interface Props {
  field: Field;
  /** Called only with a text that the field can read. */
  onAnswer: (text: string) => void;
  /** In place of its own button, which shows once something is typed. */
  children?: ReactNode;
}

/** An answer that is typed, where none of the buttons is right. */
export function OtherAnswer({ field, onAnswer, children }: Props): ReactElement {
  const [text, setText] = useState("");
  const [fault, setFault] = useState<string>();
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const reader = new Reader({ [field.name]: text });
    if (reader.required(field) === undefined) setFault(reader.errors[0]?.message);
    else onAnswer(text);
  };
  return (
    <form className="fields" onSubmit={submit}>
      <FieldControl
        field={field}
        secret
        form={{
          controls: { [field.name]: text },
          errorFor: () => fault,
          change: (changes) => {
            setText(changes[field.name] ?? "");
            setFault(undefined);
          },
        }}
      />
      {(children ?? text) && <div className="actions">{children ?? <button>Use this</button>}</div>}
    </form>
  );
}
