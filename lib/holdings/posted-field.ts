import type { Field, Option } from "../query/fields";
import { CREDITED, PERIODS, POSTED } from "../tools/scenario/posting";

// A scenario is posted monthly unless it says otherwise. Of a real CD that is a guess, until the saver says so.

const [UNSAID, MONTHLY] = [":", ":monthly"];

const USUAL = POSTED.options?.[0];

function withUnknown(ways: readonly Option[], isMonthly: boolean): Option[] {
  return ways.flatMap((way) => {
    if (way.value !== UNSAID) return way;
    if (way.label !== USUAL?.label) return isMonthly ? { ...way, value: MONTHLY } : way;
    return [
      { value: UNSAID, label: "I don’t know" },
      { ...way, value: MONTHLY },
    ];
  });
}

export const POSTED_IF_KNOWN: Field<string> = {
  ...POSTED,
  parts: [PERIODS, { ...CREDITED, fallback: undefined }],
  options: withUnknown(POSTED.options ?? [], false),
  wording(controls) {
    const isMonthly = controls.posted === MONTHLY;
    const usual = POSTED.wording?.({ ...controls, posted: isMonthly ? UNSAID : controls.posted });
    return { ...usual, options: withUnknown(usual?.options ?? [], isMonthly) };
  },
};
