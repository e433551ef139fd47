"use client";

import type { ReactElement } from "react";
import type { Line, StatementResult } from "@/lib/cd/statement/check";
import { asWholeTerm } from "@/lib/cd/statement/finding";
import { longDate, money, numericDate, signedMoney, yieldPercent } from "@/lib/format";
import { gradeLine, isWorthAsking } from "@/lib/tools/finding-words";
import { wholeTermLink } from "@/lib/tools/scenario/carry-over";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { statementOn, statementTool } from "@/lib/tools/statement/tool";
import { nextCredit, statementMethod } from "@/lib/tools/statement/words";
import { linkTo } from "@/lib/tools/tool";
import { Helper } from "../../form/helper";
import { useDatedTool } from "../../form/use-dated-tool";
import { Workbench, type View, type ViewProps, type WorkbenchProps } from "../../form/workbench";
import { DataTable } from "../../ui/data-table";
import { Figures } from "../../ui/figures";
import { Door } from "../interest/door";
import { Questions } from "../interest/questions";

function questionsOf({ odd }: StatementResult): string[] {
  return [
    `Which days did ${odd ? `the credit of ${longDate(odd.date)}` : "each credit"} cover, and on what balance?`,
    "What is the interest rate to every decimal, and did it change?",
    "Was there a fee, a withdrawal, a deposit or tax withheld?",
  ];
}

/** Longer than any month, so it may be all that a CD paid. */
const SHORTEST_TERM_DAYS = 45;

function OneCredit({
  result: { statement, finding },
  line,
}: {
  result: StatementResult;
  line: Line;
}): ReactElement {
  const mayBeWholeTerm =
    finding.answer !== "exact" && !statement.moves && line.days >= SHORTEST_TERM_DAYS;
  return (
    <>
      <Figures
        of={{
          Days: String(line.days),
          "APY earned": line.apyEarned && yieldPercent(line.apyEarned),
        }}
      />
      {mayBeWholeTerm && (
        <p>
          <a
            className="button"
            href={wholeTermLink(asWholeTerm(statement, line), line.paid)}
            rel="nofollow"
          >
            Check it as a whole term
          </a>
        </p>
      )}
    </>
  );
}

function Lines({
  result: { lines, odd, fit, finding, afterGap, tooSoon },
}: {
  result: StatementResult;
}): ReactElement {
  return (
    <DataTable
      caption="Line by line"
      rows={lines}
      flagged={(line) =>
        line === (afterGap ?? tooSoon)
          ? "doubtful"
          : line === odd && finding.answer !== "near" && "bad"
      }
      columns={[
        { head: "Date", cell: ({ date }) => numericDate(date) },
        { head: "Paid", cell: ({ paid }) => money(paid) },
        { head: "Expected", cell: ({ expected }) => money(expected) },
        fit !== "exact" && {
          head: "Gap",
          cell: ({ difference }) => (difference.isZero() ? "" : signedMoney(difference)),
        },
        { head: "APY earned", cell: ({ apyEarned }) => apyEarned && yieldPercent(apyEarned) },
        { head: "Days", cell: ({ days }) => days },
      ]}
    />
  );
}

function Answer({ result }: ViewProps<StatementResult>): ReactElement {
  const { lines, fit, verdict, finding } = result;
  const next = nextCredit(result);
  const [only] = lines.length === 1 ? lines : [];
  return (
    <>
      {only ? <OneCredit result={result} line={only} /> : <Lines result={result} />}
      {!(only && fit === "none") && (
        <p>
          <b>{fit === "none" ? "The plainest method." : "The method."}</b> {statementMethod(result)}
        </p>
      )}
      {next && !finding.usual && (
        <p>
          <b>Your next credit.</b> {next}
        </p>
      )}
      <p className="hint">{gradeLine(verdict, finding)}</p>
      {isWorthAsking(finding) && !result.afterGap && !result.tooSoon && (
        <Questions questions={questionsOf(result)} />
      )}
    </>
  );
}

const loadPasteBox = (): Promise<typeof import("./paste-box")> => import("./paste-box");

const view: View<StatementResult> = {
  Above: ({ form }) => <Door has="credits" form={form} />,
  Answer,
  Links: ({ result: { scenario } }) =>
    scenario && (
      <a href={linkTo(scenarioTool, scenario.terms)} rel="nofollow">
        {scenario.exact ? "See the CD worked this way" : "See the nearest way in the calculator"}
      </a>
    ),
  extras: {
    lines: (form) => <Helper label="Paste from online banking" load={loadPasteBox} form={form} />,
  },
};

export function StatementCheck(props: WorkbenchProps): ReactElement {
  const tool = useDatedTool(statementTool, statementOn);
  return <Workbench tool={tool} view={view} {...props} />;
}
