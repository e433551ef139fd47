"use client";

import { useState, type ReactElement } from "react";
import { elapsedTicks } from "@/lib/cd/dates";
import { byTerm, type LadderResult } from "@/lib/cd/planning/ladder";
import {
  duration,
  durationAdjective,
  list,
  money,
  shortDate,
  withArticle,
  yieldPercent,
} from "@/lib/format";
import { rowCount } from "@/lib/query/controls";
import { rowNumbers, type Texts } from "@/lib/query/fields";
import { ladderTool, RUNGS } from "@/lib/tools/ladder/tool";
import { saveLink } from "@/lib/tools/scenario/save-link";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { linkTo, queryOf } from "@/lib/tools/tool";
import { timeTicks } from "../../chart/time-ticks";
import { Timeline } from "../../chart/timeline";
import { Workbench, type View, type ViewProps, type WorkbenchProps } from "../../form/workbench";
import { DataTable } from "../../ui/data-table";
import { Figures } from "../../ui/figures";

function Rollover({
  result: { ladder, atHorizon, shortest, longest },
}: Pick<ViewProps<LadderResult>, "result">): ReactElement | null {
  if (!ladder.rollover || !atHorizon) return null;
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
      <Timeline
        caption="When cash comes free"
        across={timeTicks(elapsedTicks(result.longest.term, ladder.opened), ladder.opened)}
        stretches={byTerm(rungs, ladder.opened).map(({ term, maturity, apy, finalBalance }) => ({
          label: `${maturity ? shortDate(maturity) : `In ${duration(term)}`}, at ${yieldPercent(apy)}`,
          outcome: money(finalBalance),
          from: 0,
          to: elapsedTicks(term, ladder.opened),
        }))}
      />
      <Rollover result={result} />
    </>
  );
}

function Details({ result: { ladder, rungs } }: ViewProps<LadderResult>): ReactElement {
  return (
    <section>
      <h2>Rung by rung</h2>
      <DataTable
        caption="Up to each rung’s first maturity"
        rows={rungs}
        columns={[
          {
            head: "Term",
            cell: (rung) => (
              <a href={linkTo(scenarioTool, rung.terms)} rel="nofollow">
                {duration(rung.term)}
              </a>
            ),
          },
          ladder.opened !== undefined && {
            head: "Matures",
            cell: (rung) => rung.maturity && shortDate(rung.maturity),
          },
          { head: "APY", cell: (rung) => yieldPercent(rung.apy) },
          { head: "Deposit", cell: (rung) => money(rung.deposit) },
          { head: "Interest", cell: (rung) => money(rung.interest) },
          { head: "At maturity", cell: (rung) => money(rung.finalBalance) },
          ladder.rollover && {
            head: `After ${duration(ladder.rollover.horizon)}`,
            cell: (rung) => rung.horizonValue && money(rung.horizonValue),
          },
        ]}
      />
    </section>
  );
}

function Links({ result: { ladder, rungs }, query }: ViewProps<LadderResult>): ReactElement {
  return (
    <>
      <a href={saveLink(...rungs.map(({ terms }) => queryOf(scenarioTool, terms)))}>
        Save to my CDs
      </a>
      {ladder.opened ? (
        <a href={`/api/v1/ladder.ics?${query}`}>Add all maturities to a calendar (.ics)</a>
      ) : (
        <span className="hint">Give an opening date to get a calendar file.</span>
      )}
    </>
  );
}

/** Names the rungs whose APY is still a preset's, since one is easily left at the end. */
function ExampleRungs({ controls }: { controls: Texts }): ReactElement {
  const rungs = rowNumbers(rowCount(RUNGS, controls)).map(
    (rung) => `${controls[`rungTerm${rung}`]}:${controls[`rungApy${rung}`]}`,
  );
  // A link's rung may be like a preset's by chance, but not two of them.
  const [preset, setPreset] = useState("");
  const shared = (value: string): number =>
    value.split(",").filter((rung) => rungs.includes(rung)).length;
  const closer = RUNGS.presets?.find(({ value }) => shared(value) > Math.max(1, shared(preset)));
  if (closer) setPreset(closer.value);
  const examples = preset.split(",");
  const hasItsApy = (rung: string, index: number): boolean =>
    rung.split(":")[1] === examples[index]?.split(":")[1];
  const kept = rungs.flatMap((rung, index) =>
    examples.includes(rung) || hasItsApy(rung, index) ? index + 1 : [],
  );
  if (kept.length === rungs.length) return <p className="hint">These APYs are examples.</p>;
  return (
    <p className="hint">
      {kept.length > 0 && (
        <b>{`Still as in the example: the APY of rung${kept.length > 1 ? "s" : ""} ${list(kept.map(String))}. Change or remove any that is not yours.`}</b>
      )}
    </p>
  );
}

const view: View<LadderResult> = {
  Answer,
  Links,
  Details,
  extras: { rungs: ({ controls }) => <ExampleRungs controls={controls} /> },
  formWidth: "half",
};

export function Ladder(props: WorkbenchProps): ReactElement {
  return <Workbench tool={ladderTool} view={view} {...props} />;
}
