import { expect, it } from "vitest";
import { acceptanceWords, detailWords } from "./change-words";
import { applying } from "./reconcile";

const TODAY = "2026-12-19";
const cd = (matures) => ({ id: "a", deposit: "8000.00", percent: "4", kind: "apy", matures });

it.each([
  ["file", "2027-03-15", "Close 1 CD", /marked closed/, [TODAY]],
  ["copy", "2026-03-15", "Close 1 CD", /marked closed/, ["2026-03-15"]],
  ["copy", "2027-03-15", "Remove 1 CD", /it is removed/, []],
])(
  "says what becomes of a CD that a %s lacks, due %s",
  (source, matures, offer, detail, closed) => {
    const gone = { kind: "gone", source, before: cd(matures) };
    expect(acceptanceWords([gone], TODAY).offer).toBe(offer);
    expect(detailWords(gone, TODAY)).toMatch(detail);
    expect(applying(gone, true, TODAY)([gone.before]).map((each) => each.closed)).toEqual(closed);
  },
);
