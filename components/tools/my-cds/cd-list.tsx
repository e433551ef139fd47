import { useState, type ReactElement } from "react";
import { toDayNumber, type IsoDate } from "@/lib/cd/dates";
import { Decimal } from "@/lib/cd/decimal";
import { TICKS_PER_DAY } from "@/lib/cd/duration";
import { dollars, money, plural, shortDate } from "@/lib/format";
import { bankOf } from "@/lib/holdings/banks";
import { changing, removing } from "@/lib/holdings/edits";
import { hasSize, laterStart, laterSums } from "@/lib/holdings/crediting";
import type { HeldPosition } from "@/lib/holdings/held";
import type { Holding } from "@/lib/holdings/holding";
import { ME, OWNERSHIP_NAMES } from "@/lib/holdings/people";
import { percentWords } from "@/lib/holdings/steps";
import { sumsOf, sumWords, totalOf } from "@/lib/holdings/sums";
import { linksFrom, withdrawalWords } from "@/lib/holdings/tool-links";
import { timeTicks } from "../../chart/time-ticks";
import { Timeline, type Stretch } from "../../chart/timeline";
import { saveFile } from "../../ui/save-file";
import { forEditing, forNewBalance, forRenewing } from "@/lib/holdings/entering";
import { LoadingButton } from "./loading-button";
import type { OverviewProps } from "./overview-props";

/** More than this wait behind a button. */
const SHOWN_AT_FIRST = 50;

function termsWords(holding: Holding): string {
  const { deposit, asOf, asOfGuessed, ownership, untaxed, owners, account, label } = holding;
  const moved = totalOf(laterSums(holding));
  const parts = [
    `${dollars(new Decimal(deposit))} at ${percentWords(holding)}`,
    asOf && !asOfGuessed && laterStart(holding) && `as of ${shortDate(asOf)}`,
    !moved.isZero() && `${dollars(moved.abs())} ${moved.gt(0) ? "added" : "taken out"} since`,
    ownership && ownership !== "single" && OWNERSHIP_NAMES[ownership],
    untaxed && "not taxed",
    owners !== ME && owners,
    label,
    account && `in ${account}`,
  ];
  return parts.filter(Boolean).join(", ");
}

function Actions({
  position,
  list,
  today,
  onEnter,
}: OverviewProps & { position: HeldPosition }): ReactElement {
  const {
    cd: { holding, assumed, closed, sizes },
    matured,
    graceEnds,
    matures,
    value,
  } = position;
  const isIt = ({ id }: Holding): boolean => id === holding.id;
  const [close, reopen] = [
    changing(isIt, { closed: today }),
    changing(isIt, { closed: undefined }),
  ];
  const name = bankOf(holding);
  const facts = [
    holding.opened && `Opened ${shortDate(holding.opened)}.`,
    ...sizes.map(({ amount, until }) => `It was ${dollars(amount)} until ${shortDate(until)}.`),
    ...sumsOf(holding).map(
      (each) =>
        `${sumWords(each)}${holding.asOf && each.day <= holding.asOf ? `, which is in the balance of ${shortDate(holding.asOf)}` : ""}.`,
    ),
    !closed && `Worth ${money(value)} today.`,
    !closed &&
      graceEnds > matures &&
      `The last safe day to decide ${graceEnds < today ? "was" : "is"} ${shortDate(graceEnds)}.`,
    closed &&
      closed < matures &&
      `It left your list on ${shortDate(closed)}, and its interest counts until then. Edit it to give another day.`,
  ];
  const aboutLinks = [
    !closed &&
      !matured &&
      holding.price &&
      `“Sell early” starts from the price of ${holding.price}${holding.listed ? ` on ${shortDate(holding.listed)}` : ""}, so ask your broker for today’s.`,
    !closed && withdrawalWords(position, today),
    "Following one of these links sends this CD’s figures to our server, without the bank’s name or your note.",
  ];
  return (
    <div className="more">
      <p>{facts.filter(Boolean).join(" ")}</p>
      {assumed.length > 0 && <p>{`Assumed: ${assumed.join("; ")}.`}</p>}
      {holding.note && (
        <p>
          Your note: <bdi>{holding.note}</bdi>
        </p>
      )}
      <div className="actions">
        {matured && !closed && (
          <button type="button" className="primary" onClick={() => onEnter(forRenewing(position))}>
            Renew
          </button>
        )}
        {!(matured || closed || hasSize(holding)) && (holding.opened ?? "") < today && (
          <button type="button" onClick={() => onEnter(forNewBalance(holding, today))}>
            New balance
          </button>
        )}
        {!closed && (
          <button type="button" onClick={() => list.change(close, `Closed the CD at ${name}.`)}>
            {matured ? "Close" : "Mark as cashed or sold"}
          </button>
        )}
        {closed && (
          <button type="button" onClick={() => list.change(reopen, `Reopened the CD at ${name}.`)}>
            Reopen
          </button>
        )}
        <button type="button" onClick={() => onEnter(forEditing(holding))}>
          Edit
        </button>
        <button
          type="button"
          onClick={() => list.change(removing(holding.id), `Deleted the CD at ${name}.`)}
        >
          Delete
        </button>
        {Object.entries(linksFrom(position, today)).map(([label, href]) => (
          <a key={label} href={href}>
            {label}
          </a>
        ))}
      </div>
      <p className="hint">{aboutLinks.filter(Boolean).join(" ")}</p>
    </div>
  );
}

async function saveCalendar(positions: HeldPosition[]): Promise<void> {
  const { holdingsCalendar } = await import("@/lib/holdings/calendar");
  saveFile("my-cds.ics", "text/calendar", holdingsCalendar(positions, new Date()));
}

export function CdList(props: OverviewProps): ReactElement {
  const { positions, today } = props;
  const [expanded, setExpanded] = useState<string>();
  const [showsAll, setShowsAll] = useState(false);
  const [open = [], closed = []] = [false, true].map((state) =>
    positions.filter(({ cd }) => Boolean(cd.closed) === state),
  );
  const ahead = (date: IsoDate): number =>
    Math.max(0, toDayNumber(date) - toDayNumber(today)) * TICKS_PER_DAY;

  const rowOf = (position: HeldPosition): Stretch => {
    const {
      cd: { holding, terms, closed },
      matures,
      matured,
      finalAmount,
    } = position;
    const isExpanded = expanded === holding.id;
    return {
      label: (
        <>
          <button
            type="button"
            className="unfold"
            aria-expanded={isExpanded}
            onClick={() => setExpanded(isExpanded ? undefined : holding.id)}
          >
            <bdi>{bankOf(holding)}</bdi>{" "}
            <span>{`${matured ? "matured " : ""}${shortDate(matures)}`}</span>
          </button>
          <small>
            <bdi>{termsWords(holding)}</bdi>
          </small>
        </>
      ),
      outcome: closed && closed < matures ? "Ended early" : money(finalAmount),
      from: ahead(terms.opened),
      to: ahead(matures),
      more: isExpanded && <Actions {...props} position={position} />,
    };
  };

  return (
    <section>
      <h2>Every CD</h2>
      {open.length > 0 && (
        <>
          <Timeline
            caption="From today to each maturity, and what it pays then"
            across={timeTicks(Math.max(TICKS_PER_DAY, ahead(open.at(-1)?.matures ?? today)), today)}
            stretches={open.slice(0, showsAll ? undefined : SHOWN_AT_FIRST).map(rowOf)}
          />
          <div className="actions">
            {!showsAll && open.length > SHOWN_AT_FIRST && (
              <button
                type="button"
                onClick={() => setShowsAll(true)}
              >{`Show all ${open.length}`}</button>
            )}
            <LoadingButton work={() => saveCalendar(open)}>
              Add all dates to a calendar (.ics)
            </LoadingButton>
          </div>
        </>
      )}
      {closed.length > 0 && (
        <details className="bars">
          <summary>{`${plural(closed.length, "closed CD")}, still counted for tax`}</summary>
          <ol>
            {closed.map(rowOf).map(({ label, outcome, more }, index) => (
              <li key={index}>
                {label} <b>{outcome}</b>
                {more}
              </li>
            ))}
          </ol>
        </details>
      )}
    </section>
  );
}
