import { useState, type ReactElement } from "react";
import { OWNERSHIP } from "@/lib/holdings/holding";
import {
  isMine,
  isShared,
  LONGEST_NAME,
  ME,
  namedAlone,
  namesJoin,
  peopleIn,
  personIn,
  pickedOwners,
  type Owned,
} from "@/lib/holdings/people";
import type { Binding } from "../../form/field-control";
import { FieldFrame } from "../../form/field-frame";

/** Owners are picked from the list's own people, so that one person is never two by a way of writing. */
export function OwnerPicker({
  form,
  holdings,
}: {
  form: Binding;
  holdings: readonly Owned[];
}): ReactElement {
  const { owners, ownership, unsure } = form.controls;
  const owned = {
    owners,
    ownership: OWNERSHIP.read(ownership ?? ""),
    unsure: unsure ? "owners" : undefined,
  } as const;
  // A file's one name is ticked in advance. It adds no cover until the page has asked.
  const picked = [...pickedOwners(owned), ...namedAlone(owned)];
  // A name counts as it is typed, so that Save needs no Add. `beside` is what was ticked before it.
  const [typing, setTyping] = useState<{ text: string; beside: string[] }>();
  const [added, setAdded] = useState<string[]>([]);
  // A name that is unticked stays, so that a slip needs no typing.
  const [atFirst] = useState(picked);
  const beside = typing?.beside ?? picked;
  const inList = peopleIn(holdings);
  const people = peopleIn([{ owners: [...inList, ...atFirst, ...added, ...beside].join() }]);

  // Among names, “Me” could be any of them.
  const named = people.filter((person) => person !== ME);
  const isMeListed = holdings.some(isMine);
  const newcomer = picked.findLast(
    (person) => !inList.includes(person) && (added.includes(person) || !people.includes(person)),
  );
  const listed = inList.filter(
    (person) => (person !== ME || isMeListed) && !picked.includes(person),
  );

  const pick = (person: string, isOwner: boolean, among = picked): void => {
    const others = isShared(ownership) || !isOwner ? among.filter((each) => each !== person) : [];
    form.change({ owners: [...others, ...(isOwner ? [person] : [])].join(", "), unsure: "" });
  };
  const type = (text: string): void => {
    const typed = personIn(text);
    setTyping({ text, beside });
    if (!typed) return form.change({ owners: beside.join(", ") });
    pick(people.find((each) => each.toLowerCase() === typed.toLowerCase()) ?? typed, true, beside);
  };
  const addPerson = (): void => {
    setAdded([...added, ...picked.filter((person) => !people.includes(person))]);
    setTyping(undefined);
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
            onChange={({ target }) => {
              addPerson();
              pick(person, target.checked);
            }}
          />
          <bdi>
            {person === ME && named.length > 0
              ? `Me (unless you are ${named.join(" or ")})`
              : person}
          </bdi>
        </label>
      ))}
      <FieldFrame
        label="Someone else"
        hint={`One person’s name or initials${isMeListed || beside.includes(ME) ? ", and not your own" : ""}`}
        error={form.errorFor("owners")}
      >
        {(control) => (
          <div className="control">
            <input
              type="text"
              maxLength={LONGEST_NAME}
              value={typing?.text ?? ""}
              onChange={({ target }) => type(target.value)}
              onKeyDown={(event) => {
                if (event.key !== "Enter") return;
                event.preventDefault();
                event.stopPropagation();
                addPerson();
              }}
              {...control}
            />
            <button type="button" onClick={addPerson}>
              Add
            </button>
          </div>
        )}
      </FieldFrame>
      {newcomer && namesJoin(newcomer) && (
        <p className="notice" data-tone="doubtful">
          <bdi>{`“${newcomer}” counts as one person. For two, add each name by itself.`}</bdi>
        </p>
      )}
      {newcomer && !namesJoin(newcomer) && listed.length > 0 && (
        <p className="notice">
          <bdi>{`“${newcomer}” counts as another person than “${listed.join("” or “")}” in your list, with a limit of their own. For the same person, tick the earlier name.`}</bdi>
        </p>
      )}
    </fieldset>
  );
}
