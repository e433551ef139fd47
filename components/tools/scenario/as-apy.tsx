import { useMemo, useState, type ReactElement } from "react";
import { interestAsApy } from "@/lib/cd/planning/alternatives";
import type { Terms } from "@/lib/cd/terms";
import { money, percent } from "@/lib/format";
import type { ToolForm } from "../../form/use-tool-form";
import { useSettled } from "../../ui/use-settled";

interface Props {
  form: ToolForm<unknown>;
  /** Those of the last answer. */
  terms?: Terms;
  /** The answer is what the CD earns, so that can be given for the other kind too. */
  showsInterest?: boolean;
}

/** Under a percent that is taken as the rate. If the reader typed it and only the page chose its kind, that is a question. */
export function AsApy({ form, showsInterest, ...props }: Props): ReactElement {
  const settled = useSettled(props.terms);
  const terms = form.errorFor("rate") ? undefined : settled;
  const interest = useMemo(
    () => showsInterest && terms?.kind === "rate" && interestAsApy(terms),
    [showsInterest, terms],
  );
  const isApy = form.controls.percentKind === "apy";
  const [given] = useState(settled?.percent);
  const [isChosen, setChosen] = useState(false);
  if (isApy && !isChosen) setChosen(true);

  // Half-typed fields keep the line, so that nothing moves, but not its old figure.
  const earns = interest && (form.errors.length === 0 ? money(interest) : "a different amount");
  const choice = (label: string, onClick: () => void): ReactElement => (
    <button type="button" className="link needs-script" onClick={onClick}>
      {label}
    </button>
  );
  const chooseApy = (): void => form.change({ percentKind: "apy" }, true);
  if (terms && !isChosen && !given?.eq(terms.percent))
    return (
      <p className="notice aside" data-tone="doubtful">
        {`Is ${percent(terms.percent)} the APY?${earns ? ` Then it earns ${earns}.` : ""}`}
        <span className="actions">
          {choice("Yes, use APY", chooseApy)}
          {choice("No, it is the rate", () => setChosen(true))}
        </span>
      </p>
    );
  return terms && earns && !isApy ? (
    <p className="aside">
      {`As an APY, ${percent(terms.percent)} earns ${earns}. `}
      {choice("Use APY", chooseApy)}
    </p>
  ) : (
    <p className="aside">{`The ${isApy ? "APY includes" : "rate comes before"} compounding.`}</p>
  );
}
