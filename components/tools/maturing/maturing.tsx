"use client";

import type { ReactElement, ReactNode } from "react";
import type { MaturingResult } from "@/lib/cd/planning/maturing";
import { money, yieldPercent } from "@/lib/format";
import { today } from "@/lib/today";
import { maturingTool } from "@/lib/tools/maturing/tool";
import { leavingLink } from "@/lib/tools/maturing/words";
import type { ToolForm } from "../../form/use-tool-form";
import { Workbench, type View, type ViewProps, type WorkbenchProps } from "../../form/workbench";
import { Figures } from "../../ui/figures";
import { useHydrated } from "../../ui/use-hydrated";

type Props = ViewProps<MaturingResult>;

/** By the reader's own clock, since a page may be kept for days. */
function Missed({ form: { answer } }: { form: ToolForm<MaturingResult> }): ReactNode {
  const day = useHydrated() ? today() : "";
  const { actBy = day } = answer?.result ?? {};
  return (
    answer &&
    actBy < day && (
      <p className="notice" data-tone="bad">
        <b>The last safe day has passed.</b> Call your bank now: it may still let you go free. If
        the CD has renewed, the answer below leaves out its penalty.{" "}
        <a href={leavingLink(answer.result, day)}>See if moving still pays</a>
      </p>
    )
  );
}

function Answer({ result: { renewed, moved, breakEvenApy } }: Props): ReactElement {
  return (
    <Figures
      of={{
        "If it renews": money(renewed),
        "If you move it": money(moved),
        "Moving pays above": breakEvenApy && `${yieldPercent(breakEvenApy)} APY`,
      }}
    />
  );
}

function Links({ result, query }: Props): ReactElement {
  return (
    <>
      {result.actBy && (
        <a href={`/api/v1/maturing.ics?${query}`}>Add the deadline to a calendar (.ics)</a>
      )}
      <a href={leavingLink(result)} rel="nofollow">
        It has already renewed
      </a>
    </>
  );
}

const view: View<MaturingResult> = { Caveat: Missed, Answer, Links };

export function Maturing(props: WorkbenchProps): ReactElement {
  return <Workbench tool={maturingTool} view={view} {...props} />;
}
