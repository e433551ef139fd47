import type { IsoDate } from "../cd/dates";
import type { Size } from "../cd/portfolio/past";
import type { Rows } from "../query/fields";
import { Reader } from "../query/reader";
import { dateField, moneyField } from "../tools/scenario/fields";
import { keepsInterest } from "./sums";

// A holding's `sizes`: what its amount was until each day, as "20000.00:2026-07-15,30000.00:2026-09-01".

const AMOUNT = moneyField({ name: "sizeAmount", label: "Amount was", subject: "The amount" });
export const UNTIL = dateField({
  name: "sizeUntil",
  label: "Until",
  subject: "The date",
  calendar: "picker",
});

export const SIZES: Rows = {
  name: "sizes",
  label: "Earlier amounts",
  noun: "Earlier amount",
  hint: "If you bought more of it, or sold a part.",
  columns: [AMOUNT, UNTIL],
  least: 0,
  most: 120,
  packed: true,
  when: (controls) => !keepsInterest(controls),
};

/** Oldest first. */
export function readSizes(reader: Reader): Size[] {
  const sizes = reader.rows(SIZES, (row) => {
    const [amount, until] = [row.required(AMOUNT), row.required(UNTIL)];
    return amount && until ? { amount, until } : undefined;
  });
  return sizes?.sort((a, b) => a.until.localeCompare(b.until)) ?? [];
}

export function sizesOf({ sizes }: { sizes?: string }): Size[] {
  return sizes ? readSizes(new Reader({ sizes })) : [];
}

export function writeSizes(sizes: readonly Size[]): string | undefined {
  return sizes.map(({ amount, until }) => `${amount.toFixed(2)}:${until}`).join() || undefined;
}

/** The day since which it has had today's amount, if that has changed. */
export function resizedOn(holding: { sizes?: string }): IsoDate | undefined {
  return sizesOf(holding).at(-1)?.until;
}
