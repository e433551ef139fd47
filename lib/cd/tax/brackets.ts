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
    // Rev. Proc. 2026-35, second-hand: seven public transcriptions agree, and one differs.
    year: 2027,
    rates: [10, 12, 22, 24, 32, 35, 37],
    tops: {
      single: [12_800, 52_025, 109_125, 208_325, 264_550, 661_375],
      joint: [25_600, 104_050, 218_250, 416_650, 529_100, 793_650],
      separate: [12_800, 52_025, 109_125, 208_325, 264_550, 396_825],
      head: [18_250, 69_650, 109_100, 208_300, 264_550, 661_350],
    },
  },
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

export const TAX_YEARS = TAX_TABLES.map(({ year }) => year);

/** The modified adjusted gross income above which interest owes 3.8% more (26 USC 1411). */
export const INVESTMENT_TAX_FROM: Record<FilingStatus, number> = {
  single: 200_000,
  joint: 250_000,
  separate: 125_000,
  head: 200_000,
};

/** The federal rate, in percent, of the bracket that a taxable income falls in. */
export function federalRate(status: FilingStatus, taxableIncome: Decimal, year: number): Decimal {
  const { rates, tops } = TAX_TABLES.find((table) => table.year === year) ?? TAX_TABLES[0];
  const passed = tops[status].filter((top) => taxableIncome.gt(top)).length;
  return new Decimal(Math.max(...rates.slice(0, passed + 1)));
}
