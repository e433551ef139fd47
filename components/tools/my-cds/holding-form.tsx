import { useCallback, useEffect, useRef, useState, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { Decimal } from "@/lib/cd/decimal";
import type { Edit } from "@/lib/holdings/edits";
import type { HoldingDraft } from "@/lib/holdings/holding";
import { savingOf, type Saving } from "@/lib/holdings/moved-question";
import { hasNewCoOwner, isNewcomer } from "@/lib/holdings/people";
import { holdingFormOn } from "@/lib/holdings/typed-form";
import { earnedWarning, percentWarning } from "@/lib/holdings/edit-warnings";
import { waysToSave } from "@/lib/holdings/ways-to-save";
import { toControls } from "@/lib/query/controls";
import type { Texts } from "@/lib/query/fields";
import { today } from "@/lib/today";
import { percentNotices } from "@/lib/tools/scenario/words";
import { ToolFields } from "../../form/tool-fields";
import { useToolForm, type FormOptions } from "../../form/use-tool-form";
import { clashWords, followBalance, followOpening, type Entering } from "@/lib/holdings/entering";
import { savedWords } from "@/lib/holdings/saving";
import { EitherOr } from "./either-or";
import { keepDraft } from "./kept-texts";
import { OtherAnswer } from "./other-answer";
import { OwnerPicker } from "./owner-picker";
import type { List } from "./use-list";

interface Props {
  entering: Entering;
  /** The controls as they were before a reload. */
  resumed?: Texts;
  keepsDraft: boolean;
  list: List;
  onClose: (saved?: HoldingDraft) => void;
}

export function HoldingForm({ entering, resumed, keepsDraft, list, onClose }: Props): ReactElement {
  const { title, params, editing, finishing, others = [] } = entering;
  const [holdingForm] = useState(() => holdingFormOn(today(), params));
  const alsoChange = useCallback<Required<FormOptions<HoldingDraft, HoldingDraft>>["alsoChange"]>(
    (changes, { controls }) => ({
      ...followOpening(changes, controls, entering),
      ...followBalance(changes, controls, entering, today()),
    }),
    [entering],
  );
  const form = useToolForm(
    holdingForm,
    {
      controls: resumed ?? {
        ...toControls(holdingForm.fields, params),
        earned: params.earned,
        movedBetween: params.movedBetween,
      },
      errors: [],
    },
    { alsoChange },
  );
  const panel = useRef<HTMLElement>(null);
  const firstBox = entering.isBalance ? "input[inputmode=decimal]" : "input";
  useEffect(() => {
    const faulty = panel.current?.querySelector<HTMLElement>("[aria-invalid]");
    (faulty ?? panel.current?.querySelector<HTMLElement>(firstBox))?.focus();
  }, [firstBox]);

  const { controls, edited } = form;
  useEffect(() => {
    if (keepsDraft && edited) keepDraft({ entering, controls });
  }, [keepsDraft, edited, entering, controls]);

  const draft = form.errors.length === 0 && form.answer?.result;
  const clash = clashWords(entering, list.holdings, draft || undefined);
  const commit = (edit: Edit): void => {
    if (draft && list.change(edit, savedWords(draft, entering))) onClose(draft);
  };
  const rest = list.holdings.filter(({ id }) => id !== editing?.id);
  const isNew = draft && (isNewcomer(draft, rest, editing) || hasNewCoOwner(draft, rest, editing));
  const typed = draft && { ...draft, unsure: isNew ? ("owners" as const) : draft.unsure };
  const choice = typed ? waysToSave(typed, entering, today()) : undefined;
  const savingBy = (way: string): Saving | undefined => {
    if (choice) return choice.ways[way]?.();
    return typed ? savingOf(typed, entering, today()) : undefined;
  };
  // The way that was chosen holds for as long as the amount and its day do.
  const [chosen, setChosen] = useState<{ way: string; of: string }>();
  const amount = draft ? `${draft.deposit} ${draft.asOf}` : "";
  const save = (way = ""): void => {
    const saving = savingBy(way);
    if (saving?.asks) setChosen({ way, of: amount });
    else if (saving?.edit) commit(saving.edit);
  };
  const { asks: asked, edit: ifUnknown } = (chosen?.of === amount && savingBy(chosen.way)) || {};
  const choosing = asked ? undefined : choice;
  const question = useRef<HTMLParagraphElement>(null);
  const goBack = (): void => {
    flushSync(() => setChosen(undefined));
    question.current?.focus();
  };
  const notices = draft
    ? [
        ...percentNotices(new Decimal(draft.percent)),
        percentWarning(draft, entering, today()) ?? [],
        earnedWarning(draft, entering) ?? [],
      ].flat()
    : [];
  const cancel = (
    <button type="button" onClick={() => onClose()}>
      Cancel
    </button>
  );
  return (
    <section className="answer" ref={panel}>
      <h2>{title}</h2>
      {finishing && <p className="hint">{finishing.message}</p>}
      {others.length > 0 && (
        <p className="hint">
          This is the first rung. The others take the same bank, date and ownership, and can be
          edited afterward.
        </p>
      )}
      <ToolFields
        tool={holdingForm}
        form={form}
        onDone={() => (choosing ? question.current?.focus() : asked || save())}
        extras={{ owners: () => <OwnerPicker form={form} holdings={list.holdings} /> }}
      >
        {notices.map((notice) => (
          <p className="notice" key={notice}>
            {notice}
          </p>
        ))}
        {clash && (
          <p className="notice" data-tone="doubtful" role="alert">
            {clash}
          </p>
        )}
        {choosing && (
          <p ref={question} tabIndex={-1}>
            <b>{choosing.question}</b> {choosing.hint}
          </p>
        )}
        {!asked && (
          <div className="actions">
            {choosing ? (
              Object.keys(choosing.ways).map((words) => (
                <button type="button" key={words} onClick={() => save(words)}>
                  {words}
                </button>
              ))
            ) : (
              <button className="primary">Save</button>
            )}
            {cancel}
          </div>
        )}
      </ToolFields>
      {asked && (
        <EitherOr question={asked.question} facts={asked.facts} takesFocus>
          <OtherAnswer field={asked.field} onAnswer={(day) => commit(asked.field.read(day))}>
            <button className="primary">Save</button>
            {ifUnknown && (
              <button type="button" onClick={() => commit(ifUnknown)}>
                I don’t know: save it anyway
              </button>
            )}
            {choice && (
              <button type="button" onClick={goBack}>
                Back
              </button>
            )}
            {cancel}
          </OtherAnswer>
        </EitherOr>
      )}
    </section>
  );
}
