import { useState, type ReactElement } from "react";
import { Decimal } from "@/lib/cd/decimal";
import { dollars, list as inWords, shortDate } from "@/lib/format";
import { bankOf } from "@/lib/holdings/banks";
import { changing } from "@/lib/holdings/edits";
import { OWNERSHIP, type Holding } from "@/lib/holdings/holding";
import {
  isMine,
  isNewcomer,
  ME,
  namedAlone,
  ownersAreKnown,
  ownersOf,
  peopleIn,
} from "@/lib/holdings/people";
import type { Texts } from "@/lib/query/fields";
import { FieldControl, type Binding } from "../../form/field-control";
import { EitherOr } from "./either-or";
import { OwnerPicker } from "./owner-picker";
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
  const [controls, setControls] = useState<Texts>({
    ownership: first?.ownership ?? "single",
    owners: first?.owners,
    // One name is ticked in advance, and counts once it is confirmed here.
    unsure: first && namedAlone(first).length > 0 ? undefined : first?.unsure,
  });
  // The saver has said who the file's name is, and the kind of account is still to confirm.
  const [isNameKnown, setNameKnown] = useState(false);
  const [fault, setFault] = useState<string>();
  const form: Binding = {
    controls,
    errorFor: (name) => (name === "owners" ? fault : undefined),
    change: (changes) => setControls((now) => ({ ...now, ...changes })),
  };

  const confirm = (owners?: string, ownership?: Holding["ownership"]): void => {
    const owned = { ownership, owners, unsure: undefined };
    if (!ownersAreKnown(owned))
      return setFault(ownership === "joint" ? "Pick two owners or more" : "Pick an owner");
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
    ({ deposit, matures }) => `${dollars(new Decimal(deposit))} due ${shortDate(matures)}`,
  );
  const which = (
    <>
      At <bdi>{first && bankOf(first)}</bdi>: {inWords(cds)}.
    </>
  );
  // Beside this list's own “Me”, a copy's is someone whose name is still to give.
  const needsName = name === ME && list.holdings.some(isMine);
  if (name && !needsName && others.length > 0 && !isNameKnown) {
    const answer = (owners: string) => (): void => {
      if (first?.unsure === "owners") return confirm(owners, first.ownership);
      form.change({ owners });
      setNameKnown(true);
    };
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
  return (
    <div className="question">
      <h2>{`${asksKind ? "What kind of account holds" : "Who owns"} ${holdings.length > 1 ? "these CDs" : "this CD"}?`}</h2>
      <p>
        {which}
        {name && ` It came as “${name}”.`}
        {holdings.length > 1 && " If they have different owners, edit each one below."}
      </p>
      <div className="fields">
        <FieldControl field={OWNERSHIP} form={form} secret />
        <OwnerPicker
          form={form}
          holdings={list.holdings.filter(({ owners }) => !isNameKnown || owners !== name)}
        />
        <div className="actions">
          <button
            type="button"
            className="primary"
            onClick={() =>
              confirm(
                controls.unsure ? undefined : controls.owners,
                OWNERSHIP.read(controls.ownership ?? ""),
              )
            }
          >
            Confirm
          </button>
        </div>
      </div>
    </div>
  );
}
