import { useMemo, useState, type ReactElement } from "react";
import type { Result } from "@/lib/cd/calculate";
import { interestAsApy } from "@/lib/cd/planning/alternatives";
import { money, percent } from "@/lib/format";
import type { ToolForm } from "../../form/use-tool-form";
import { useSettled } from "../../ui/use-settled";

/**
 * While the rate is chosen, what the same percent earns as an APY. If the reader has typed a percent
 * and only the page has chosen its kind, that is a question.
 */
export function AsApy({ form }: { form: ToolForm<Result> }): ReactElement {
  const terms = useSettled(form.answer?.result.terms);
  const interest = useMemo(() => terms?.kind === "rate" && interestAsApy(terms), [terms]);
  const isApy = form.controls.percentKind === "apy";
  const [given] = useState(terms?.percent);
  const [isChosen, setChosen] = useState(false);
  if (isApy && !isChosen) setChosen(true);
  if (isApy || !terms || !interest)
    return (
      <p className="aside">{`The ${isApy ? "APY includes" : "rate comes before"} compounding.`}</p>
    );

  const isAsked = !isChosen && !given?.eq(terms.percent);
  // Half-typed fields keep the line, so that nothing moves, but not its old figure.
  const earns = form.errors.length === 0 ? `earns ${money(interest)}` : "earns another sum";
  const choice = (label: string, onClick: () => void): ReactElement => (
    <button type="button" className="link needs-script" onClick={onClick}>
      {label}
    </button>
  );
  const chooseApy = (): void => form.change({ percentKind: "apy" }, true);
  return isAsked ? (
    <p className="notice aside" data-tone="doubtful">
      {`Is ${percent(terms.percent)} the APY? Then it ${earns}.`}
      <span className="actions">
        {choice("Yes, use APY", chooseApy)}
        {choice("No, it is the rate", () => setChosen(true))}
      </span>
    </p>
  ) : (
    <p className="aside">
      {`As an APY, ${percent(terms.percent)} ${earns}. `}
      {choice("Use APY", chooseApy)}
    </p>
  );
}
