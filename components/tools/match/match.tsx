"use client";

import type { ReactElement } from "react";
import type { Match as Method, MatchResult } from "@/lib/cd/match/match";
import { capitalize, longDate, money, moreOrLess, signedMoney } from "@/lib/format";
import { GRADE_NAMES } from "@/lib/tools/grades";
import { matchTool } from "@/lib/tools/match/tool";
import { causeClause } from "@/lib/tools/match/words";
import { statementLink } from "@/lib/tools/scenario/carry-over";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { methodSentence } from "@/lib/tools/scenario/words";
import { linkTo } from "@/lib/tools/tool";
import { Workbench, type View, type ViewProps, type WorkbenchProps } from "../../form/workbench";
import { DataTable } from "../../ui/data-table";

function Explanation({
  method,
  result,
  caption,
}: {
  method: Method;
  result: MatchResult;
  caption: string;
}): ReactElement {
  const { terms, interest, difference, causes, standInDate } = method;
  const rows = [
    { what: "The plain formula", amount: money(result.expected) },
    ...causes.map((cause) => ({
      what: capitalize(causeClause(cause, method)),
      amount: signedMoney(cause.amount),
    })),
    { what: "This method", amount: money(interest) },
  ];
  return (
    <>
      <DataTable
        caption={caption}
        rows={rows}
        marked={(row) => row === rows.at(-1)}
        columns={[
          { head: "Step", cell: (row) => row.what, words: true },
          { head: "Interest", cell: (row) => row.amount },
        ]}
      />
      <p className="hint">
        {!difference.isZero() && `A near miss: ${moreOrLess(difference)} than the bank paid. `}
        {methodSentence(terms)}
        {standInDate &&
          terms.opened &&
          ` ${longDate(terms.opened)} stands in for your opening date; enter the real one to be sure.`}{" "}
        <a href={linkTo(scenarioTool, terms)}>See this scenario</a>
      </p>
    </>
  );
}

function QuestionsForTheBank(): ReactElement {
  return (
    <div className="ask">
      <h2>What to ask the bank</h2>
      <ul>
        <li>On which days did interest start and stop?</li>
        <li>What is the interest rate to every decimal, and did it ever change?</li>
        <li>How often does it compound, and is a day 1/365, 1/366 or 1/360 of a year?</li>
        <li>Were there fees, withdrawals, added deposits or tax withheld?</li>
        <li>Is this the whole term’s interest, or one calendar year’s?</li>
      </ul>
    </div>
  );
}

function Answer({ result }: ViewProps<MatchResult>): ReactElement {
  const [best] = result.matches;
  return (
    <>
      {best && (
        <Explanation
          method={best}
          result={result}
          caption="From the formula to the bank’s figure"
        />
      )}
      {result.suspicion === "oneCredit" ? (
        <a
          className="button"
          href={statementLink(result.question.terms, result.question.paid)}
          rel="nofollow"
        >
          Check it as a statement
        </a>
      ) : (
        result.verdict !== "exact" && <QuestionsForTheBank />
      )}
    </>
  );
}

function Details({ result }: ViewProps<MatchResult>): ReactElement | null {
  const others = result.matches.slice(1);
  if (others.length === 0) return null;
  return (
    <section>
      <h2>{result.verdict === "exact" ? "Other methods that fit" : "Other near misses"}</h2>
      <div className="columns">
        {others.map((method, index) => (
          <div key={index}>
            <Explanation method={method} result={result} caption={`Method ${index + 2}`} />
          </div>
        ))}
      </div>
    </section>
  );
}

const view: View<MatchResult> = {
  headline: ({ confidence, question }) => ({
    label: `The bank’s ${money(question.paid)} is`,
    figure: GRADE_NAMES[confidence],
  }),
  Answer,
  Details,
};

export function Match({ start }: WorkbenchProps): ReactElement {
  return <Workbench tool={matchTool} view={view} start={start} followsAddress />;
}
