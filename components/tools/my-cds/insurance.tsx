import type { ReactElement } from "react";
import type { Cover } from "@/lib/cd/portfolio/insurance";
import { dollars, money } from "@/lib/format";
import type { Assurance } from "@/lib/holdings/assurance";
import { assuranceWords, coverWords } from "@/lib/holdings/assurance-words";
import { namesIn } from "@/lib/holdings/banks";
import type { Holding } from "@/lib/holdings/holding";
import { OWNERSHIP_NAMES } from "@/lib/holdings/people";
import { DataTable } from "../../ui/data-table";
import { HeadlineText } from "../../ui/headline-text";
import { useOpened } from "../../ui/use-opened";
import { BankChoices, BankQuestion } from "./bank-question";
import { OwnerQuestion } from "./owner-question";
import type { List } from "./use-list";

interface Props {
  assurance: Assurance;
  holdings: Holding[];
  list: List;
}

export function InsuranceVerdict({ assurance }: Pick<Props, "assurance">): ReactElement {
  const { headline, sentence } = assuranceWords(assurance);
  return (
    <div className="insured">
      <HeadlineText headline={headline} />
      <p>
        {sentence} <a href="#insurance">See each bank</a>
      </p>
    </div>
  );
}

export function InsuranceQuestion({
  assurance: { question },
  holdings,
  list,
}: Props): ReactElement | undefined {
  if (question?.about === "banks")
    return <BankQuestion key={namesIn(holdings).size} holdings={holdings} list={list} />;
  const [first] = question?.holdings ?? [];
  return (
    question && (
      <OwnerQuestion
        key={`${first?.id} ${first?.unsure}`}
        holdings={question.holdings}
        asksKind={question.atWorst.supposes !== undefined}
        list={list}
      />
    )
  );
}

export function Insurance({ assurance, holdings, list }: Props): ReactElement {
  const [open, watched] = useOpened();
  const urgency = ({ uninsured, passes }: Cover): number => (uninsured.gt(0) ? 0 : passes ? 1 : 2);
  const rows = assurance.covers.toSorted(
    (a, b) => urgency(a) - urgency(b) || a.insurer.localeCompare(b.insurer),
  );
  return (
    <section id="insurance">
      <h2>Insurance</h2>
      <DataTable
        caption="Each owner’s share today, with accrued interest"
        rows={rows}
        flagged={({ uninsured, passes }) =>
          uninsured.gt(0) ? "bad" : passes !== undefined && "doubtful"
        }
        columns={[
          {
            head: "Bank and owner",
            words: true,
            cell: (cover) => (
              <>
                <bdi>{cover.insurer}</bdi>{" "}
                <small>
                  {`${OWNERSHIP_NAMES[cover.ownership]}: `}
                  <bdi>{cover.owner}</bdi>
                </small>
              </>
            ),
          },
          {
            head: "Cover",
            words: true,
            cell: (cover) => (
              <>
                {coverWords(cover, assurance)}{" "}
                <small>{`${money(cover.value)} of ${dollars(cover.limit)}`}</small>
              </>
            ),
          },
        ]}
      />
      {namesIn(holdings).size > 1 && assurance.question?.about !== "banks" && (
        <details {...watched}>
          <summary>Say which names are one bank</summary>
          {open && <BankChoices holdings={holdings} list={list} />}
        </details>
      )}
      <p className="hint">
        This is an estimate from your CDs alone. One with no opening date is taken to run no more
        than five years, unless more are left. Checking and savings at the same bank share the
        limit. To count those too, use the{" "}
        <a href="https://edie.fdic.gov/" rel="noreferrer">
          FDIC’s estimator
        </a>{" "}
        for a bank, or the{" "}
        <a
          href="https://mycreditunion.gov/protect-your-money/share-insurance/share-insurance-estimator"
          rel="noreferrer"
        >
          NCUA’s
        </a>{" "}
        for a credit union.
      </p>
    </section>
  );
}
