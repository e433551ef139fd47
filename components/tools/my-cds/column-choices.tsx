import type { ReactElement } from "react";
import { plural } from "@/lib/format";
import { ROLES, type Role } from "@/lib/holdings/import/roles";
import { cellsFor, NUMERIC_DATE, withRoles, type Table } from "@/lib/holdings/import/tables";
import type { Option } from "@/lib/query/fields";
import { FieldFrame } from "../../form/field-frame";
import { Select } from "../../form/select";

const ROLE_OPTIONS = [
  { value: "", label: "Leave out" },
  ...Object.entries(ROLES).map(([value, label]) => ({ value, label })),
];

/** A role belongs to one column, and the two kinds of percent are one role. */
function reassigned(table: Table, column: number, role?: Role): Table {
  const family = (each?: Role): string | undefined => (each === "rate" ? "apy" : each);
  return withRoles(
    table,
    table.roles.map((each, index) =>
      index === column ? role : family(each) === family(role) ? undefined : each,
    ),
  );
}

/** Which column was taken for what, and how its dates and percents are read. All can be changed. */
export function ColumnChoices({
  table,
  onChange,
}: {
  table: Table;
  onChange: (table: Table) => void;
}): ReactElement {
  const { headings, roles, dayFirst, fractions } = table;
  const choice = (
    label: string,
    value: string,
    options: Option[],
    onText: (text: string) => void,
    key = label,
  ): ReactElement => (
    <FieldFrame key={key} label={label}>
      {(control) => (
        <div className="control">
          <Select options={options} value={value} onText={onText} {...control} />
        </div>
      )}
    </FieldFrame>
  );
  const columns = (used: boolean): ReactElement[] =>
    headings
      .slice(0, 60)
      .flatMap((heading, column) =>
        heading && Boolean(roles[column]) === used
          ? choice(
              `“${heading.slice(0, 30)}” is`,
              roles[column] ?? "",
              ROLE_OPTIONS,
              (role) =>
                onChange(reassigned(table, column, (role || undefined) as Role | undefined)),
              String(column),
            )
          : [],
      );
  const either = (no: string, yes: string): Option[] => [
    { value: "", label: no },
    { value: "yes", label: yes },
  ];
  const unused = columns(false);
  return (
    <>
      <div className="fields choices">
        {columns(true)}
        {cellsFor(table, "opened", "matures").some((cell) => NUMERIC_DATE.test(cell)) &&
          choice("3/4/2027 is", dayFirst ? "yes" : "", either("March 4", "April 3"), (text) =>
            onChange({ ...table, dayFirst: text !== "" }),
          )}
        {cellsFor(table, "apy", "rate").some((cell) => /^0?[.,]\d+$/.test(cell)) &&
          choice("0.04 is", fractions ? "yes" : "", either("0.04%", "4%"), (text) =>
            onChange({ ...table, fractions: text !== "" }),
          )}
      </div>
      {unused.length > 0 && (
        <details>
          <summary>{`${plural(unused.length, "column")} left out`}</summary>
          <div className="fields choices">{unused}</div>
        </details>
      )}
    </>
  );
}
