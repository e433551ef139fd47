import { stemOf } from "../banks";
import type { Guesses } from "./guesses";
import type { Placed } from "./sameness";

interface Found {
  placed: readonly Placed[];
  guesses: Guesses;
}

/** A workbook with a tab for each year has a long CD on several. These are the rows to leave out. */
export function repeatsIn(tables: readonly Found[]): Set<Placed> {
  const kept = new Map<string, Placed>();
  const repeats = new Set<Placed>();
  for (const { placed, guesses } of tables) {
    for (const later of placed) {
      const { bank = "", percent, matures, account } = later.draft;
      const key = [stemOf(bank), percent, matures, account].join();
      const earlier = kept.get(key);
      kept.set(key, later);
      if (!earlier || earlier.sheet === later.sheet) continue;
      const answer = guesses.ask({
        id: `repeat ${earlier.sheet} ${later.sheet}`,
        row: later.row,
        field: "deposit",
        message: `Are the CDs that stand on both “${earlier.sheet}” and “${later.sheet}” the same ones?`,
        choices: [
          { value: "both", label: "No, count both" },
          { value: "earlier", label: `Yes, take them from “${earlier.sheet}”` },
          { value: "later", label: `Yes, take them from “${later.sheet}”` },
        ],
      });
      if (answer === "later") repeats.add(earlier);
      if (answer !== "earlier") continue;
      repeats.add(later);
      kept.set(key, earlier);
    }
  }
  return repeats;
}
