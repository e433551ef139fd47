import { ticksIn, months } from "../cd/duration";
import type { Terms } from "../cd/terms";
import {
  EXAMPLE_APY,
  POPULAR_APYS,
  POPULAR_DEPOSITS,
  POPULAR_TERMS,
  popularQuery,
} from "./popular";

const EACH_SIDE = 2;

/** The nearest, with those on each side of it. Distance is by ratio, as 1,000 is to 2,500. */
function around<Item>(
  items: readonly Item[],
  size: (item: Item) => number,
  own: number,
): { nearest: Item; near: Item[] } {
  const distances = items.map((item) => Math.abs(Math.log(size(item) / Math.max(own, 0.01))));
  const place = distances.indexOf(Math.min(...distances));
  const first = Math.max(0, Math.min(place - EACH_SIDE, items.length - 2 * EACH_SIDE - 1));
  return { nearest: items[place] as Item, near: items.slice(first, first + 2 * EACH_SIDE + 1) };
}

/** The queries of the popular scenarios nearest to any CD. Only those are linked, so that a crawl ends. */
export function neighboursOf(
  terms: Terms,
): Record<"terms" | "rates" | "deposits", string[]> & { nearest: string } {
  const deposits = around(POPULAR_DEPOSITS, Number, terms.deposit.toNumber());
  const lengths = around(POPULAR_TERMS, (count) => ticksIn(months(count)), ticksIn(terms.term));
  const apys = around(POPULAR_APYS, Number, terms.percent.toNumber());
  const apy = lengths.nearest === 12 ? apys.nearest : EXAMPLE_APY;
  return {
    nearest: popularQuery(deposits.nearest, apy, lengths.nearest),
    terms: lengths.near.map((term) => popularQuery(deposits.nearest, EXAMPLE_APY, term)),
    rates: apys.near.map((each) => popularQuery(deposits.nearest, each, 12)),
    deposits: deposits.near.map((deposit) => popularQuery(deposit, apy, lengths.nearest)),
  };
}
