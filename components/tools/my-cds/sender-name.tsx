import type { ReactElement } from "react";
import { LONGEST_NAME } from "@/lib/holdings/people";
import { FieldFrame } from "../../form/field-frame";

/** “Me” in a copy is whoever made it. */
export function SenderName({
  name,
  onName,
}: {
  name: string;
  onName: (name: string) => void;
}): ReactElement {
  return (
    <div className="question">
      <p>
        <b>Did someone else make this list?</b> Give their name, so that the CDs of its “Me”, and
        those with no owner, do not count as yours.
      </p>
      <div className="fields">
        <FieldFrame label="Who made it" hint="Leave it empty if you did">
          {(control) => (
            <div className="control">
              <input
                type="text"
                maxLength={LONGEST_NAME}
                value={name}
                onChange={({ target }) => onName(target.value)}
                {...control}
              />
            </div>
          )}
        </FieldFrame>
      </div>
    </div>
  );
}
