import type { Field, Option } from "../query/fields";
import { CREDITED, PERIODS, POSTED } from "../tools/scenario/posting";

// A scenario is posted monthly unless it says otherwise. Of a real CD that is a guess, until the saver says so.

const [UNSAID, MONTHLY] = [":", ":monthly"];

const OPEN_WAYS: Option[] = [
  { value: UNSAID, label: "I don’t know" },
  ...(POSTED.options ?? []).map((way) => (way.value === UNSAID ? { ...way, value: MONTHLY } : way)),
];

export const POSTED_IF_KNOWN: Field<string> = {
  ...POSTED,
  parts: [PERIODS, { ...CREDITED, fallback: undefined }],
  options: OPEN_WAYS,
  wording(controls) {
    const isMonthly = controls.posted === MONTHLY;
    const usual = POSTED.wording?.({ ...controls, posted: isMonthly ? UNSAID : controls.posted });
    if (usual?.options === POSTED.options) return { ...usual, options: OPEN_WAYS };
    const options = usual?.options?.map((way) =>
      isMonthly && way.value === UNSAID ? { ...way, value: MONTHLY } : way,
    );
    return { ...usual, options };
  },
};
