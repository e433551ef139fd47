import type { ReactElement } from "react";
import { interestShare, type Result } from "@/lib/cd/calculate";
import { capitalize, money, percent, yieldPercent } from "@/lib/format";
import {
  additionClause,
  compounded,
  scenarioHeading,
  scenarioHeadline,
} from "@/lib/tools/scenario/words";
import { pathsOf, scaleOf } from "../chart/plot";
import { growthPlot } from "../tools/scenario/growth-plot";
import { Card, COLORS, SPREAD } from "./card";

export function ScenarioCard({ result }: { result: Result }): ReactElement {
  const { label, figure, unit } = scenarioHeadline(result);
  const plot = growthPlot(result);
  const { area } = pathsOf(plot, scaleOf(plot));
  const heading = scenarioHeading(result.terms) + additionClause(result.terms);
  return (
    <Card label={label}>
      <div style={{ display: "flex", alignItems: "center", gap: 20 }}>
        <span
          style={{ fontSize: figure.length > 15 ? 64 : 104, fontWeight: 600, color: COLORS.accent }}
        >
          {figure}
        </span>
        <span style={{ fontSize: 36, paddingTop: 40 }}>{unit}</span>
      </div>
      <div style={{ fontSize: heading.length > 48 ? 32 : 44, fontWeight: 600 }}>{heading}</div>
      <div style={{ fontSize: 28, color: COLORS.muted }}>
        {`${capitalize(compounded(result.terms.compounding))}. Earns ${money(result.interest)}, an APY of ${yieldPercent(result.apy)}.`}
      </div>
      <svg
        width={1072}
        height={200}
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        style={{ marginTop: "auto" }}
      >
        <path d={area} fill={COLORS.fill} />
      </svg>
      <div style={{ ...SPREAD, fontSize: 22, borderTop: `2px solid ${COLORS.muted}` }}>
        <span>{plot.across[0]?.label}</span>
        <span>{`Interest over the term. The principal is ${percent(interestShare(result).principal, 1)} of the total`}</span>
        <span>{plot.across.at(-1)?.label}</span>
      </div>
    </Card>
  );
}
