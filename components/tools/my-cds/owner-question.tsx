import { useState, type ReactElement } from "react";
import { Decimal } from "@/lib/cd/decimal";
import { dollars, list as inWords, shortDate } from "@/lib/format";
import { bankOf } from "@/lib/holdings/banks";
import { changing } from "@/lib/holdings/edits";
import type { Holding } from "@/lib/holdings/holding";
import {
  coOwnersToCompare,
  isMine,
  isNewcomer,
  ME,
  namedAlone,
  ownersOf,
  peopleIn,
  type Owned,
} from "@/lib/holdings/people";
import { EitherOr } from "./either-or";
import { OwnershipForm } from "./ownership-form";
import type { List } from "./use-list";

/** Asks who owns some CDs that a file described alike. */
export function OwnerQuestion({
  holdings,
  asksKind,
  list,
}: {
  holdings: Holding[];
  /** The cover turns on the kind of account, more than on the name. */
  asksKind: boolean;
  list: List;
}): ReactElement {
  const [first] = holdings;
  // The saver has said who the file's name is, and the kind of account is still to confirm.
  const [knownAs, setKnownAs] = useState<string>();

  const confirm = ({ ownership, owners }: Owned): void => {
    const owned = { ownership, owners };
    const isAsked = ({ id }: Holding): boolean => holdings.some((each) => each.id === id);
    // As in the form, one who is new to the list is then held against its people.
    const rest = list.holdings.filter((each) => !isAsked(each));
    const isNew = owners !== first?.owners && isNewcomer(owned, rest);
    list.change(
      changing(isAsked, { ...owned, unsure: isNew ? "owners" : undefined }),
      "Confirmed the owners.",
    );
  };
  const [name] = first ? namedAlone(first) : [];
  // Only those who are confirmed, so that no two names are asked about twice.
  const others = peopleIn(list.holdings).filter(
    (person) =>
      person !== name &&
      list.holdings.some((each) => !each.unsure && ownersOf(each).includes(person)),
  );
  const cds = holdings.map(
    ({ deposit, matures, note }) =>
      `${dollars(new Decimal(deposit))} due ${shortDate(matures)}${note ? ` (“${note.slice(0, 80)}”)` : ""}`,
  );
  const which = (
    <>
      At <bdi>{first && bankOf(first)}</bdi>: {inWords(cds)}.
    </>
  );
  // Beside this list's own “Me”, a copy's is someone whose name is still to give.
  const needsName = name === ME && list.holdings.some(isMine);
  if (name && !needsName && others.length > 0 && !knownAs) {
    const answer = (owners: string) => (): void =>
      first?.unsure === "owners"
        ? confirm({ ownership: first.ownership, owners })
        : setKnownAs(owners);
    return (
      <EitherOr
        question={
          name === ME
            ? "Are you, “Me”, already in your list under a name?"
            : `Is “${name}” someone who is already in your list?`
        }
        facts={<>{which} One person’s CDs there share one limit, under whatever name.</>}
        answers={Object.fromEntries([
          ...others.map((other) => [`Yes, that is ${other === ME ? "me" : other}`, answer(other)]),
          ["No, another person", answer(name)],
        ])}
      />
    );
  }
  const coOwners = first ? coOwnersToCompare(first) : [];
  const apart = others.filter((person) => !coOwners.includes(person));
  if (first && coOwners.length > 0 && apart.length > 0 && !knownAs)
    return (
      <EitherOr
        question="Is an owner of this CD in your list under another name?"
        facts={
          <>
            {which}{" "}
            <bdi>{`It has ${inWords(coOwners)}, and your list also has ${inWords(apart)}.`}</bdi>{" "}
            One person has one limit, under whatever name.
          </>
        }
        answers={{
          "Yes: let me pick the owners": () => setKnownAs(first.owners),
          "No, they are all different people": () => confirm(first),
        }}
      />
    );
  return (
    <div className="question">
      <h2>{`${asksKind ? "What kind of account holds" : "Who owns"} ${holdings.length > 1 ? "these CDs" : "this CD"}?`}</h2>
      <p>
        {which}
        {name && ` It came as “${name}”.`}
        {holdings.length > 1 && " If they have different owners, edit each one below."}
      </p>
      <OwnershipForm
        start={knownAs ? { ownership: first?.ownership, owners: knownAs } : (first ?? {})}
        holdings={list.holdings.filter(({ owners }) => !knownAs || owners !== name)}
        onConfirm={confirm}
        onBack={knownAs ? () => setKnownAs(undefined) : undefined}
      />
    </div>
  );
}
