import { useEffect, useMemo, useState, type ReactElement } from "react";
import { plural } from "@/lib/format";
import type { Unfinished } from "@/lib/holdings/entering";
import type { Holding } from "@/lib/holdings/holding";
import { recalling, remembering } from "@/lib/holdings/import/memory";
import { downloadedIn } from "@/lib/holdings/import/own-file";
import { openFile, readTables, type Problem } from "@/lib/holdings/import/read";
import { unusedColumns } from "@/lib/holdings/import/strays";
import { columnName, isBrokers, type Table } from "@/lib/holdings/import/tables";
import { isRowOf } from "@/lib/holdings/reconcile/pairing";
import { mayBeUntaxed } from "@/lib/holdings/questions/tax-questions";
import { today } from "@/lib/today";
import { Changes } from "./changes";
import { ColumnChoices } from "./column-choices";
import { keepAnswers, keptAnswers } from "./kept-texts";
import { Questions } from "./questions";
import { Renewals } from "./renewals";
import type { List } from "./use-list";

interface Props {
  list: List;
  onClose: (unfinished: Unfinished[], cds: Holding[]) => void;
}

function Rows({ rows }: { rows: readonly Problem[] }): ReactElement {
  return (
    <ul>
      {rows.map(({ row, message }, index) => (
        <li key={index}>{row > 0 ? `Row ${row}. ${message}` : message}</li>
      ))}
    </ul>
  );
}

function Found({
  tables,
  isRecalled,
  onChange,
  list,
  onClose,
}: Props & {
  tables: Table[];
  isRecalled?: boolean;
  onChange: (tables: Table[]) => void;
}): ReactElement {
  const reading = useMemo(() => readTables(tables, today()), [tables]);
  const { holdings, doubts, leftOut, questions, tables: placed } = reading;
  const untaken = useMemo(() => reading.unfinished.map(({ texts }) => texts), [reading]);
  const finished = reading.unfinished.filter(({ texts }) =>
    list.holdings.some((holding) => isRowOf(texts, holding)),
  );
  const unfinished = reading.unfinished.filter((row) => !finished.includes(row));
  const problems = reading.problems.filter(
    (problem) =>
      !finished.some(({ row, message }) => row === problem.row && message === problem.message),
  );
  const unused = placed.flatMap((table) =>
    table.own || isBrokers(table)
      ? []
      : unusedColumns(table).map((column) => columnName(table, column)),
  );
  const isOwnCsv = tables.every(({ own }) => own);
  const madeFrom = useMemo(() => tables.flatMap(downloadedIn), [tables]);
  const done = (): void => {
    keepAnswers(remembering(keptAnswers(), reading));
    onClose(unfinished, holdings);
  };
  const asked = (isSettled: boolean): ReactElement[] =>
    tables.map((table, index) => (
      <Questions
        key={index}
        questions={
          questions[index]?.filter((question) => Boolean(question.isSettled) === isSettled) ?? []
        }
        table={table}
        onChange={(changed) => onChange(tables.with(index, changed))}
      />
    ));
  return (
    <>
      <h2>{`${plural(holdings.length + reading.unfinished.length, "CD")} found`}</h2>
      {holdings.length + reading.problems.length + doubts.length === 0 && (
        <p className="notice">No row here is a CD, with a percent and a maturity date.</p>
      )}
      {isRecalled && (
        <p className="notice">
          What you told us of this sheet last time is filled in. You can change it.
        </p>
      )}
      {questions.flat().some(({ isSettled }) => !isSettled) && (
        <div className="question">{asked(false)}</div>
      )}
      {problems.length > 0 && (
        <div className="report failed" role="alert">
          <b>
            {problems[0]?.row === 0
              ? "This file cannot be read"
              : `${plural(problems.length, "row")} not taken`}
          </b>
          <Rows rows={problems} />
        </div>
      )}
      {finished.length > 0 && (
        <p className="hint">{`${plural(finished.length, "row")} ${finished.length > 1 ? "were" : "was"} dealt with before, and ${finished.length > 1 ? "are" : "is"} in your list.`}</p>
      )}
      {leftOut.length > 0 && (
        <details>
          <summary>{`${plural(leftOut.length, "other row")} left out, such as totals and funds`}</summary>
          <Rows rows={leftOut} />
        </details>
      )}
      {unused.length > 0 && (
        <p className="hint">
          No figure is taken from: <bdi>{[...new Set(unused)].join(", ")}</bdi>.
        </p>
      )}
      {!isOwnCsv && (
        <details
          open={(holdings.length + unfinished.length === 0 && !reading.listing) || undefined}
        >
          <summary>How the columns were read</summary>
          {placed.map(
            (table, index) =>
              !table.own && (
                <ColumnChoices
                  key={index}
                  table={table}
                  onChange={(changed) => onChange(tables.with(index, changed))}
                />
              ),
          )}
          {asked(true)}
        </details>
      )}
      {holdings.length === 0 && unfinished.length > 0 && doubts.length === 0 && (
        <button type="button" className="primary" onClick={done}>
          {`Go on to finish ${plural(unfinished.length, "row")}`}
        </button>
      )}
      {(holdings.length + finished.length > 0 || reading.listing) && (
        <Renewals incoming={holdings} holdings={list.holdings}>
          {({ rows, ended, sourced }) => (
            <Changes
              incoming={rows}
              ended={ended}
              unmarked={mayBeUntaxed(holdings, sourced, list.holdings)}
              undated={reading.undated}
              source={isOwnCsv ? "copy" : "file"}
              list={list}
              untaken={untaken}
              madeFrom={madeFrom}
              listing={reading.listing}
              waitsFor={
                doubts.length > 0
                  ? `Answer ${doubts.length > 1 ? `the ${doubts.length} questions` : "the question"} above first. Nothing has been added.`
                  : undefined
              }
              onDone={done}
            />
          )}
        </Renewals>
      )}
    </>
  );
}

interface Opened {
  source: Blob;
  /** Or why there are none. */
  tables: Table[] | string;
  isRecalled?: boolean;
}

/** Shows how a file was read. Nothing is added until the saver says so. */
export default function Preview({ source, ...props }: Props & { source: Blob }): ReactElement {
  const [opened, setOpened] = useState<Opened>();
  useEffect(() => {
    let current = true;
    void source
      .arrayBuffer()
      .then((bytes) => openFile(new Uint8Array(bytes), source instanceof File ? source.name : ""))
      .catch(() => "This file could not be opened. Choose it again.")
      .then((read) => {
        const recalled =
          typeof read === "string" ? undefined : recalling(read, keptAnswers(), today());
        if (current) setOpened({ source, tables: recalled ?? read, isRecalled: Boolean(recalled) });
      });
    return () => void (current = false);
  }, [source]);

  if (opened?.source !== source) return <p className="hint">Reading…</p>;
  if (typeof opened.tables === "string")
    return (
      <p className="error" role="alert">
        {opened.tables}
      </p>
    );
  return (
    <Found
      tables={opened.tables}
      isRecalled={opened.isRecalled}
      onChange={(tables) => setOpened({ ...opened, tables })}
      {...props}
    />
  );
}
