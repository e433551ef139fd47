"use client";

import type { ReactElement } from "react";
import type { Match as Method, MatchResult } from "@/lib/cd/match/match";
import { capitalize, longDate, money, moreOrLess, signedMoney } from "@/lib/format";
import { gradeLine, isWorthAsking } from "@/lib/tools/finding-words";
import { matchOn, matchTool } from "@/lib/tools/match/tool";
import { causeClause } from "@/lib/tools/match/words";
import { statementLink } from "@/lib/tools/scenario/carry-over";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { methodSentence } from "@/lib/tools/scenario/words";
import { linkTo } from "@/lib/tools/tool";
import { useDatedTool } from "../../form/use-dated-tool";
import { Workbench, type View, type ViewProps, type WorkbenchProps } from "../../form/workbench";
import { DataTable } from "../../ui/data-table";
import { Door } from "../interest/door";
import { Questions } from "../interest/questions";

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

const QUESTIONS = [
  "On which days did interest start and stop?",
  "What is the interest rate to every decimal, and did it ever change?",
  "How often does it compound, and is a day 1/365, 1/366 or 1/360 of a year?",
  "Were there fees, withdrawals, added deposits or tax withheld?",
  "Is this the whole term’s interest, or one calendar year’s?",
];

/** The method that the sentence speaks of. A figure that is near enough needs none, and a fit that may be chance does not lead. */
function leading({ finding, matches }: MatchResult): Method | undefined {
  return finding.usual ? undefined : matches[0];
}

function Answer({ result }: ViewProps<MatchResult>): ReactElement {
  const { question, suspicion, finding, confidence } = result;
  const best = leading(result);
  return (
    <>
      {suspicion === "oneCredit" && (
        <p>
          <a className="button" href={statementLink(question.terms, question.paid)} rel="nofollow">
            Check it as one credit
          </a>
        </p>
      )}
      {best && (
        <Explanation
          method={best}
          result={result}
          caption="From the formula to the bank’s figure"
        />
      )}
      <p className="hint">{gradeLine(confidence, finding)}</p>
      {isWorthAsking(finding) && suspicion !== "oneCredit" && suspicion !== "balance" && (
        <Questions questions={QUESTIONS} />
      )}
    </>
  );
}

function Details({ result }: ViewProps<MatchResult>): ReactElement | null {
  const others = result.matches.filter((method) => method !== leading(result));
  if (others.length === 0 || result.finding.answer === "near") return null;
  return (
    <section>
      <h2>
        {leading(result) ? "Other methods that fit" : "Unusual methods that may fit by chance"}
      </h2>
      <div className="columns">
        {others.map((method, index) => (
          <div key={index}>
            <Explanation
              method={method}
              result={result}
              caption={`Method ${result.matches.indexOf(method) + 1}`}
            />
          </div>
        ))}
      </div>
    </section>
  );
}

const view: View<MatchResult> = {
  Above: ({ form }) => <Door has="term" form={form} />,
  Answer,
  Details,
};

export function Match(props: WorkbenchProps): ReactElement {
  const tool = useDatedTool(matchTool, matchOn);
  return <Workbench tool={tool} view={view} {...props} />;
}
