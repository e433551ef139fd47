import { useState, type ReactElement } from "react";
import { OWNERSHIP, type Holding } from "@/lib/holdings/holding";
import { isShared, ME, namedAlone, peopleIn, pickedOwners } from "@/lib/holdings/people";
import { oneLine } from "@/lib/query/text";
import type { Binding } from "../../form/field-control";
import { FieldFrame } from "../../form/field-frame";

const LONGEST_NAME = 30;

/** Owners are picked from the list's own people, so that one person is never two by a way of writing. */
export function OwnerPicker({
  form,
  holdings,
}: {
  form: Binding;
  holdings: readonly Holding[];
}): ReactElement {
  const { owners, ownership, unsure } = form.controls;
  const owned = {
    owners,
    ownership: OWNERSHIP.read(ownership ?? ""),
    unsure: unsure ? "owners" : undefined,
  } as const;
  // A file's one name is ticked in advance. It adds no cover until the page has asked.
  const picked = [...pickedOwners(owned), ...namedAlone(owned)];
  const [name, setName] = useState("");
  const [added, setAdded] = useState<string[]>([]);
  const inList = peopleIn(holdings);
  const people = peopleIn([{ owners: [...inList, ...added, ...picked].join() }]);

  // Among names, “Me” could be any of them.
  const named = people.filter((person) => person !== ME);
  const isMeTaken = picked.includes(ME) || holdings.some((each) => pickedOwners(each).includes(ME));
  const newcomer = added.findLast((person) => picked.includes(person) && !inList.includes(person));
  const listed = inList.filter((person) => person !== ME && !picked.includes(person));

  const pick = (person: string, isOwner: boolean): void => {
    const others = isShared(ownership) ? picked.filter((each) => each !== person) : [];
    form.change({ owners: [...others, ...(isOwner ? [person] : [])].join(", "), unsure: "" });
  };
  const addPerson = (): void => {
    const typed = oneLine(name.replaceAll(",", " "));
    if (!typed) return;
    const person = people.find((each) => each.toLowerCase() === typed.toLowerCase()) ?? typed;
    setAdded([...added, person]);
    setName("");
    pick(person, true);
  };

  return (
    <fieldset className="choices-of">
      <legend>{isShared(ownership) ? "Owners" : "Owner"}</legend>
      {unsure && owners && picked.length === 0 && (
        <p className="hint">
          It came as “<bdi>{owners}</bdi>”. Pick who that is.
        </p>
      )}
      {people.map((person) => (
        <label key={person}>
          <input
            type="checkbox"
            checked={picked.includes(person)}
            onChange={({ target }) => pick(person, target.checked)}
          />
          <bdi>
            {person === ME && named.length > 0
              ? `Me (unless you are ${named.join(" or ")})`
              : person}
          </bdi>
        </label>
      ))}
      {newcomer && listed.length > 0 && (
        <p className="notice">
          <bdi>{`“${newcomer}” counts as another person than ${listed.join(" or ")}, with a limit of their own. For the same person, tick the earlier name.`}</bdi>
        </p>
      )}
      <FieldFrame
        label="Someone else"
        hint={`One person’s name or initials${isMeTaken ? ", and not your own" : ""}`}
        error={form.errorFor("owners")}
      >
        {(control) => (
          <div className="control">
            <input
              type="text"
              maxLength={LONGEST_NAME}
              value={name}
              onChange={({ target }) => setName(target.value)}
              onKeyDown={(event) => {
                if (event.key !== "Enter") return;
                event.preventDefault();
                event.stopPropagation();
                addPerson();
              }}
              // A name that was typed is not lost to a tap on Save.
              onBlur={addPerson}
              {...control}
            />
            <button type="button" onClick={addPerson}>
              Add
            </button>
          </div>
        )}
      </FieldFrame>
    </fieldset>
  );
}
