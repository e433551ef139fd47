"use client";

import type { ReactElement, ReactNode } from "react";
import type { MaturingResult } from "@/lib/cd/planning/maturing";
import { money, yieldPercent } from "@/lib/format";
import { maturingOn, maturingTool } from "@/lib/tools/maturing/tool";
import { isMissed, leavingLink } from "@/lib/tools/maturing/words";
import { useDatedTool } from "../../form/use-dated-tool";
import { Workbench, type View, type ViewProps, type WorkbenchProps } from "../../form/workbench";
import { Figures } from "../../ui/figures";
import { useToday } from "../../ui/use-today";

type Props = ViewProps<MaturingResult>;

function Answer({ result }: Props): ReactElement {
  const { renewed, moved, breakEvenApy } = result;
  const day = useToday();
  return isMissed(result, day) ? (
    <a className="button" href={leavingLink(result, day)}>
      See if moving still pays
    </a>
  ) : (
    <Figures
      of={{
        "If it renews": money(renewed),
        "If you move it": money(moved),
        "Moving pays above": breakEvenApy && `${yieldPercent(breakEvenApy)} APY`,
      }}
    />
  );
}

function Links({ result, query }: Props): ReactNode {
  return (
    !isMissed(result, useToday()) && (
      <>
        {result.actBy && (
          <a href={`/api/v1/maturing.ics?${query}`}>Add the deadline to a calendar (.ics)</a>
        )}
        <a href={leavingLink(result)} rel="nofollow">
          It has already renewed
        </a>
      </>
    )
  );
}

const view: View<MaturingResult> = { Answer, Links };

export function Maturing(props: WorkbenchProps): ReactElement {
  const tool = useDatedTool(maturingTool, maturingOn);
  return <Workbench tool={tool} view={view} {...props} />;
}
