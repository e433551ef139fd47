// The scenarios that are built ahead of time, listed in the sitemap and linked from the hub.
// Their percents are round examples, not market rates.

export const POPULAR_DEPOSITS = [
  1000, 2500, 5000, 10_000, 15_000, 20_000, 25_000, 50_000, 75_000, 100_000, 200_000, 250_000,
];
export const POPULAR_TERMS = [3, 6, 9, 12, 18, 24, 36, 48, 60];
export const EXAMPLE_APY = "4";

/** One-year CDs are the most asked about, so they come at these APYs too. */
const OTHER_APYS = ["3", "3.5", "4.5", "5"];
export const POPULAR_APYS = [EXAMPLE_APY, ...OTHER_APYS].sort();

const WORKED_EXAMPLES = [
  "deposit=10000&rate=4.5&term=60&compounding=monthly",
  "deposit=25000&rate=5&term=18&compounding=daily",
];

export function popularQuery(deposit: number, apy: string, term: number): string {
  return `deposit=${deposit}&apy=${apy}&term=${term}&compounding=monthly`;
}

/** Canonical queries. */
export const POPULAR_QUERIES: readonly string[] = [
  ...WORKED_EXAMPLES,
  ...POPULAR_DEPOSITS.flatMap((deposit) => [
    ...POPULAR_TERMS.map((term) => popularQuery(deposit, EXAMPLE_APY, term)),
    ...OTHER_APYS.map((apy) => popularQuery(deposit, apy, 12)),
  ]),
];

/** The name of a popular scenario's prebuilt page. Readers only ever see the query. */
export function prebuiltId(query: string): string {
  return query.replace(/\W/g, "-");
}
