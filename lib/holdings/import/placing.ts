import type { Role } from "./roles";
import { leavingOut } from "./strays";
import type { Table } from "./tables";

/** A role belongs to one column, and one that the saver has placed is no longer a guess. */
export function reassigned(table: Table, column: number, role?: Role): Table {
  const rivals = Object.entries(table.rivals).filter(
    ([each, columns]) => each !== role && !columns.includes(column),
  );
  return {
    ...table,
    roles: table.roles.map((each, index) =>
      index === column ? role : each === role ? undefined : each,
    ),
    placed: [...(table.placed ?? []), { column, role }],
    rivals: Object.fromEntries(rivals),
    answers: { ...table.answers, ...leavingOut(role ? table.roles.indexOf(role) : column) },
  };
}
