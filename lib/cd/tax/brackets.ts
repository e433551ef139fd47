import { Decimal } from "../decimal";

export type FilingStatus = "single" | "joint" | "separate" | "head";

interface TaxTable {
  year: number;
  /** In percent. The last applies above every top. */
  rates: readonly number[];
  /** The highest taxable income in each bracket. */
  tops: Record<FilingStatus, readonly number[]>;
}

/** Newest first. A new year is one more table at the top. */
const TAX_TABLES: readonly [TaxTable, ...TaxTable[]] = [
  {
    // Rev. Proc. 2025-32, as transcribed alike by PolicyEngine US and PSL Tax-Calculator.
    year: 2026,
    rates: [10, 12, 22, 24, 32, 35, 37],
    tops: {
      single: [12_400, 50_400, 105_700, 201_775, 256_225, 640_600],
      joint: [24_800, 100_800, 211_400, 403_550, 512_450, 768_700],
      separate: [12_400, 50_400, 105_700, 201_775, 256_225, 384_350],
      head: [17_700, 67_450, 105_700, 201_750, 256_200, 640_600],
    },
  },
];

export const TAX_YEAR = TAX_TABLES[0].year;

/** The federal rate, in percent, of the bracket that a taxable income falls in. */
export function federalRate(status: FilingStatus, taxableIncome: Decimal): Decimal {
  const { rates, tops } = TAX_TABLES[0];
  const passed = tops[status].filter((top) => taxableIncome.gt(top)).length;
  return new Decimal(Math.max(...rates.slice(0, passed + 1)));
}
