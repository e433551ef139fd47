import type { ReactElement } from "react";
import { reassigned } from "@/lib/holdings/import/placing";
import { ROLES, type Role } from "@/lib/holdings/import/roles";
import { columnName, type Table } from "@/lib/holdings/import/tables";
import { FieldFrame } from "../../form/field-frame";
import { Select } from "../../form/select";

const ROLE_OPTIONS = [
  { value: "", label: "Leave out" },
  ...Object.entries(ROLES).map(([value, { label }]) => ({ value, label })),
];

const MOST_COLUMNS = 60;

/** Which column was taken for what. All can be changed. */
export function ColumnChoices({
  table,
  onChange,
}: {
  table: Table;
  onChange: (table: Table) => void;
}): ReactElement {
  return (
    <div className="fields choices">
      {table.roles.slice(0, MOST_COLUMNS).map(
        (role, column) =>
          table.headings[column] !== "" && (
            <FieldFrame key={column} label={`${columnName(table, column)} is`}>
              {(control) => (
                <div className="control">
                  <Select
                    options={ROLE_OPTIONS}
                    value={role ?? ""}
                    onText={(text) =>
                      onChange(reassigned(table, column, (text || undefined) as Role | undefined))
                    }
                    {...control}
                  />
                </div>
              )}
            </FieldFrame>
          ),
      )}
    </div>
  );
}
