import type { ReactElement } from "react";
import { list } from "@/lib/format";
import type { FormStart } from "@/lib/tools/tool";
import type { ToolForm } from "./use-tool-form";

/** Over a form about the saver's own CD: the way into its example, or out of it. */
export function ExampleLink({
  path,
  start,
}: {
  path: string;
  start: FormStart;
}): ReactElement | undefined {
  if (start.example)
    return (
      <p className="example notice">
        <b>You started from an example.</b> Anything left of it is in a dashed box.{" "}
        <a href={path}>Empty the form</a>
      </p>
    );
  return start.empty ? (
    <p className="example">
      No figures at hand? <a href={`${path}?example`}>See an example</a>
    </p>
  ) : undefined;
}

const MOST_NAMED = 5;

/** Over the answer, for as long as it rests on figures that are not the saver's. */
export function ExampleNote({ form }: { form: ToolForm<unknown> }): ReactElement | undefined {
  const { fromExample, controls, adoptExample } = form;
  const labels = fromExample.map(
    (field) => field.wording?.(controls).label ?? field.subject ?? field.label,
  );
  if (labels.length === 0) return undefined;
  return (
    <p className="notice" data-tone="doubtful">
      {labels.length > MOST_NAMED ? (
        "This answer rests on the example’s made-up figures."
      ) : (
        <>
          {`Still from the example: ${list(labels)}. `}
          <button type="button" className="link needs-script" onClick={adoptExample}>
            {labels.length > 1 ? "Those are mine too" : "That is mine too"}
          </button>
        </>
      )}
    </p>
  );
}
