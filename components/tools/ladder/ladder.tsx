"use client";

import type { ReactElement } from "react";
import { ticksIn } from "@/lib/cd/duration";
import { byTerm, type LadderResult } from "@/lib/cd/planning/ladder";
import { duration, durationAdjective, money, withArticle, yieldPercent } from "@/lib/format";
import { ladderTool } from "@/lib/tools/ladder/tool";
import {
  Workbench,
  type View,
  type ViewProps,
  type WorkbenchProps,
} from "@/components/form/workbench";
import { Bars } from "@/components/ui/bars";
import { DataTable } from "@/components/ui/data-table";
import { Figures } from "@/components/ui/figures";

function Rollover({
  result: { ladder, atHorizon, shortest, longest },
}: Pick<ViewProps<LadderResult>, "result">): ReactElement {
  if (!ladder.rollover || !atHorizon) {
    return (
      <p className="hint">
        Enter a renewal APY to roll each rung over, and to see the ladder beside one long CD and a
        short CD renewed.
      </p>
    );
  }
  const { horizon, renewalApy, shortApy = shortest.apy } = ladder.rollover;
  const [long, short] = [durationAdjective(longest.term), durationAdjective(shortest.term)];
  return (
    <>
      <h2>{`After ${duration(horizon)}, with rollover`}</h2>
      <Figures
        of={{
          "The ladder": money(atHorizon.ladder),
          "One long CD": money(atHorizon.longCd),
          "A short CD renewed": money(atHorizon.shortCd),
        }}
      />
      <p className="hint">
        {`Each rung renews into ${withArticle(long)} CD at ${yieldPercent(renewalApy)} APY. The long CD earns ${yieldPercent(longest.apy)} and then renews the same way. ` +
          `The short one is ${withArticle(short)} CD at ${yieldPercent(shortest.apy)}, renewed at ${yieldPercent(shortApy)}.`}
      </p>
    </>
  );
}

function Answer({ result }: ViewProps<LadderResult>): ReactElement {
  const { ladder, rungs, total, blendedApy } = result;
  return (
    <>
      <Figures
        of={{
          Deposited: money(ladder.deposit),
          "Paid back": money(total),
          "Blended APY": yieldPercent(blendedApy),
        }}
      />
      <Bars
        caption="When cash comes free"
        bars={byTerm(rungs).map(({ term, finalBalance }) => ({
          label: `In ${duration(term)}`,
          figure: money(finalBalance),
          size: ticksIn(term),
        }))}
      />
      <Rollover result={result} />
    </>
  );
}

function Details({ result: { rungs, atHorizon } }: ViewProps<LadderResult>): ReactElement {
  return (
    <section>
      <h2>Rung by rung</h2>
      <DataTable
        caption="Up to each rung’s first maturity"
        rows={rungs}
        columns={[
          { head: "Term", cell: (rung) => duration(rung.term) },
          { head: "APY", cell: (rung) => yieldPercent(rung.apy) },
          { head: "Deposit", cell: (rung) => money(rung.deposit) },
          { head: "Interest", cell: (rung) => money(rung.interest) },
          { head: "At maturity", cell: (rung) => money(rung.finalBalance) },
          atHorizon && {
            head: "At the horizon",
            cell: (rung) => rung.horizonValue && money(rung.horizonValue),
          },
        ]}
      />
    </section>
  );
}

const view: View<LadderResult> = {
  headline: ({ interest }) => ({ label: "Total interest", figure: money(interest) }),
  Answer,
  Details,
};

export function Ladder({ start }: WorkbenchProps): ReactElement {
  return <Workbench tool={ladderTool} view={view} start={start} followsAddress />;
}
