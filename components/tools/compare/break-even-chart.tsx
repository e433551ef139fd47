import { useMemo, type ReactElement } from "react";
import type { Comparison } from "@/lib/cd/market/outcome";
import { isFloating, leadsAround, type Hinge } from "@/lib/cd/market/renewal";
import { percent, signedMoney, yieldPercent } from "@/lib/format";
import { namesOf } from "@/lib/tools/compare/names";
import { Chart } from "../../chart/chart";
import type { Plot } from "../../chart/plot";

function breakEvenPlot(hinge: Hinge, comparison: Comparison): Plot {
  const { the } = namesOf(comparison.offers);
  const leads = leadsAround(hinge, comparison);
  const { offer } = hinge.renewed;
  return {
    title: `What ${the(offer)} gains or loses against ${the(hinge.against.offer)}, by the APY that ${isFloating(offer) ? "it averages" : "comes after"}`,
    across: leads.flatMap(({ laterApy }) =>
      laterApy.isInteger() ? { at: laterApy.toNumber(), label: percent(laterApy) } : [],
    ),
    points: leads.map(({ laterApy, lead }) => ({
      x: laterApy.toNumber(),
      y: lead.toNumber(),
      describe: () => ({
        when: `At ${yieldPercent(laterApy)}`,
        figures: { Gain: signedMoney(lead) },
      }),
    })),
    marks: [{ x: hinge.apy.toNumber(), y: 0, label: `Even at ${yieldPercent(hinge.apy)}` }],
  };
}

export function BreakEvenChart({
  hinge,
  comparison,
}: {
  hinge: Hinge;
  comparison: Comparison;
}): ReactElement {
  return <Chart plot={useMemo(() => breakEvenPlot(hinge, comparison), [hinge, comparison])} />;
}
