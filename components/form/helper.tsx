import type { ComponentType, ReactElement } from "react";
import { useModule } from "../ui/use-module";
import { useOpened } from "../ui/use-opened";
import type { Binding } from "./field-control";

interface Props {
  label: string;
  load: () => Promise<{ default: ComponentType<{ form: Binding }> }>;
  form: Binding;
}

/** Another way to fill in fields, folded away and fetched when it is opened. */
export function Helper({ label, load, form }: Props): ReactElement {
  const [open, watched] = useOpened();
  const loaded = useModule(load, open);
  return (
    <details className="helper needs-script" {...watched}>
      <summary>{label}</summary>
      {loaded && <loaded.default form={form} />}
    </details>
  );
}
