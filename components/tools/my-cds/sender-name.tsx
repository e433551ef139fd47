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
        <b>Is this someone else’s list?</b> It calls an owner “Me”. Give their name, so that their
        CDs do not count as yours.
      </p>
      <div className="fields">
        <FieldFrame label="Whose list it is" hint="Leave it empty if it is yours">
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
