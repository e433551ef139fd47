import type { ReactElement } from "react";
import type { Binding } from "../../form/field-control";
import { Helper } from "../../form/helper";

const load = (): Promise<typeof import("./bracket-helper")> => import("./bracket-helper");

export function taxHelper(form: Binding): ReactElement {
  return <Helper label="Find your federal rate" load={load} form={form} />;
}
