import { useState, type ReactElement } from "react";
import { list as inWords } from "@/lib/format";
import {
  bankOf,
  confirmingBanks,
  likelyBanks,
  lookAlikesIn,
  namesIn,
  UNNAMED,
} from "@/lib/holdings/banks";
import type { Holding } from "@/lib/holdings/holding";
import { FieldFrame } from "../../form/field-frame";
import { Select } from "../../form/select";
import type { List } from "./use-list";

interface Props {
  holdings: readonly Holding[];
  list: List;
}

/** Lets the saver say which names are one bank, since neither a name nor a CUSIP tells. */
export function BankChoices({
  holdings,
  list,
  onlyNew,
}: Props & { onlyNew?: boolean }): ReactElement {
  const names = namesIn(holdings);
  const [changed, setChanged] = useState<[string, string][]>([]);
  const banks = new Map([...likelyBanks(names), ...changed]);
  const everyName = [...names.values()].map(({ name }) => name);
  const options = [...new Set([...everyName, ...banks.values()])].map((value) => ({
    value,
    label: value,
  }));
  const shown = [...names].filter(([, { confirmedAs }]) => !(onlyNew && confirmedAs));
  return (
    <div className="fields">
      {shown.map(([key, { name }]) => (
        <FieldFrame key={key} label={`${name} counts as`}>
          {(control) => (
            <div className="control">
              <Select
                options={options}
                value={banks.get(key) ?? name}
                onText={(bank) => setChanged([...changed, [key, bank]])}
                {...control}
              />
            </div>
          )}
        </FieldFrame>
      ))}
      <div className="actions">
        <button
          type="button"
          className="primary"
          onClick={() => list.change(confirmingBanks(banks), "Confirmed the banks.")}
        >
          Confirm these banks
        </button>
      </div>
    </div>
  );
}

export function BankQuestion({ holdings, list }: Props): ReactElement {
  const names = namesIn(holdings);
  const likely = likelyBanks(names);
  const alike = lookAlikesIn(names);
  const news = [...names.values()].flatMap(({ name, confirmedAs }) => (confirmedAs ? [] : name));
  const banks = [...new Set([...names.values()].flatMap(({ confirmedAs }) => confirmedAs ?? []))];
  const [choosing, setChoosing] = useState(alike.length > 0);
  return (
    <div className="question">
      <h2>
        {banks.length > 0 && news.length === 1
          ? "Is the new name one of your other banks?"
          : "Are any of these the same bank?"}
      </h2>
      <p>
        <bdi>
          {banks.length > 0
            ? `New: ${inWords(news)}. Already confirmed: ${inWords(banks)}`
            : inWords(news)}
        </bdi>
        . An online brand shares its bank’s limit, and so do banks that have merged.{" "}
        <a href="https://banks.data.fdic.gov/bankfind-suite/bankfind" rel="noreferrer">
          The FDIC’s BankFind
        </a>{" "}
        tells.
      </p>
      {alike.length > 0 && (
        <p className="hint">
          Names that look alike are set as one bank below. Change any that is not.
        </p>
      )}
      {holdings.filter((each) => bankOf(each) === UNNAMED).length > 1 && (
        <p className="hint">
          CDs with no bank’s name count as one bank. If they are at several, edit each and name it
          first.
        </p>
      )}
      {choosing ? (
        <BankChoices holdings={holdings} list={list} onlyNew />
      ) : (
        <div className="actions">
          <button type="button" onClick={() => setChoosing(true)}>
            Yes, some are one bank
          </button>
          <button
            type="button"
            onClick={() => list.change(confirmingBanks(likely), "Confirmed the banks.")}
          >
            No, they are different banks
          </button>
        </div>
      )}
    </div>
  );
}
