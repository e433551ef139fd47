import { useCallback, useEffect, useRef, useState, type ReactElement } from "react";
import { Decimal } from "@/lib/cd/decimal";
import type { Edit } from "@/lib/holdings/edits";
import { hasSize } from "@/lib/holdings/held";
import type { HoldingDraft } from "@/lib/holdings/holding";
import { isNewcomer } from "@/lib/holdings/people";
import { holdingFormOn } from "@/lib/holdings/typed-form";
import {
  movedQuestion,
  percentWarning,
  waysToSave,
  type MovedQuestion,
} from "@/lib/holdings/ways-to-save";
import { toControls } from "@/lib/query/controls";
import type { Texts } from "@/lib/query/fields";
import { today } from "@/lib/today";
import { percentNotices } from "@/lib/tools/scenario/words";
import { ToolFields } from "../../form/tool-fields";
import { useToolForm, type FormOptions } from "../../form/use-tool-form";
import { clashWords, followBalance, followOpening, type Entering } from "@/lib/holdings/entering";
import { editFor, savedWords } from "@/lib/holdings/saving";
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
  useEffect(() => {
    const faulty = panel.current?.querySelector<HTMLElement>("[aria-invalid]");
    (faulty ?? panel.current?.querySelector("input"))?.focus();
  }, []);

  const { controls, edited } = form;
  useEffect(() => {
    if (keepsDraft && edited) keepDraft({ entering, controls });
  }, [keepsDraft, edited, entering, controls]);

  const draft = form.errors.length === 0 && form.answer?.result;
  const clash = clashWords(entering, list.holdings, draft || undefined);
  const [asked, setAsked] = useState<MovedQuestion & { of: string; ifUnknown: Edit }>();
  const commit = (edit: Edit): void => {
    if (draft && list.change(edit, savedWords(draft, entering))) onClose(draft);
  };
  const save = (changes: Texts = {}): void => {
    if (!draft) return;
    const rest = list.holdings.filter(({ id }) => id !== editing?.id);
    const unsure = isNewcomer(draft, rest, editing) ? "owners" : draft.unsure;
    const typed = { ...draft, ...changes, unsure };
    const edit = editFor(typed, entering, today());
    // Some ways say that the money moved today.
    const isTold = changes.deposit ?? (hasSize(typed) && changes.asOf);
    const moved = !isTold && movedQuestion(typed, entering, today());
    if (moved) setAsked({ ...moved, of: JSON.stringify(draft), ifUnknown: edit });
    else commit(edit);
  };
  const isAsking = asked?.of === JSON.stringify(draft);
  const ways = draft && !isAsking && waysToSave(draft, entering, today());
  const question = useRef<HTMLParagraphElement>(null);
  const notices = draft
    ? [
        ...percentNotices(new Decimal(draft.percent)),
        percentWarning(draft, entering, today()) ?? [],
      ].flat()
    : [];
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
        onDone={() => (ways ? question.current?.focus() : isAsking || save())}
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
        {ways && (
          <p ref={question} tabIndex={-1}>
            <b>What is the new amount?</b> If it is an earlier day’s balance, give that day above,
            under “Date of the balance”.
          </p>
        )}
        <div className="actions">
          {ways
            ? Object.entries(ways).map(([words, changes]) => (
                <button type="button" key={words} onClick={() => save(changes)}>
                  {words}
                </button>
              ))
            : !isAsking && <button className="primary">Save</button>}
          <button type="button" onClick={() => onClose()}>
            Cancel
          </button>
        </div>
      </ToolFields>
      {isAsking && (
        <EitherOr
          question={asked.question}
          facts={asked.facts}
          takesFocus
          answers={{ "I don’t know: save it anyway": () => commit(asked.ifUnknown) }}
        >
          <OtherAnswer field={asked.field} onAnswer={(day) => commit(asked.field.read(day))} />
        </EitherOr>
      )}
    </section>
  );
}
