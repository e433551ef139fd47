import type { ReactElement } from "react";
import { monthlyExits, type MonthlyExit, type Withdrawal } from "@/lib/cd/leaving/early-withdrawal";
import { money, plural, signedMoney, yieldPercent } from "@/lib/format";
import { Chart } from "@/components/chart/chart";
import type { Plot } from "@/components/chart/plot";
import { DataTable } from "@/components/ui/data-table";

function yieldPlot(exits: MonthlyExit[]): Plot {
  return {
    title: "The APY you really get, for each month of leaving",
    layers: ["APY after the penalty, by when you leave"],
    unit: "%",
    points: exits.flatMap(({ ticks, month, realizedApy, proceeds }) =>
      realizedApy
        ? {
            x: ticks,
            tops: [realizedApy.toNumber()],
            describe: () => ({
              when: `After ${plural(month, "month")}`,
              figures: { "APY you get": yieldPercent(realizedApy), "You keep": money(proceeds) },
            }),
          }
        : [],
    ),
  };
}

/** What leaving comes to in each month of the term. */
export function Exits({ withdrawal }: { withdrawal: Withdrawal }): ReactElement | null {
  const exits = monthlyExits(withdrawal);
  if (exits.length === 0) return null;
  const { after } = withdrawal;
  return (
    <section>
      <h2>If you leave in another month</h2>
      <div className="columns">
        {exits.length > 1 && <Chart plot={yieldPlot(exits)} />}
        <div className="tall">
          <DataTable
            caption="After the penalty"
            rows={exits}
            marked={({ month }) => after.unit === "months" && month === after.count}
            columns={[
              { head: "Month", cell: (exit) => exit.month },
              { head: "You keep", cell: (exit) => money(exit.proceeds) },
              { head: "Gain", cell: (exit) => signedMoney(exit.net) },
              { head: "APY", cell: (exit) => exit.realizedApy && yieldPercent(exit.realizedApy) },
            ]}
          />
        </div>
      </div>
    </section>
  );
}
