import { endDate, nextWeekday, toDayNumber, type IsoDate } from "../../cd/dates";
import { fromPercent, ZERO } from "../../cd/decimal";
import { months } from "../../cd/duration";
import { priceBrokered, priceOf, type BrokeredResult, type Trade } from "../../cd/market/brokered";
import { LIMITS } from "../../cd/terms";
import type { Description } from "../../query/descriptions";
import { writeMoney } from "../../query/numbers";
import { Reader } from "../../query/reader";
import type { Tool } from "../tool";
import { followDescription } from "./description";
import * as fields from "./fields";
import { brokeredHeadline, brokeredNotices, brokeredSummary, brokeredTitle } from "./words";

function readQuote(reader: Reader): Trade["quote"] | undefined {
  const { PRICE, YIELD } = fields;
  if (reader.has(PRICE) && reader.has(YIELD))
    return reader.report("price", "The link gives both a price and a yield. Keep one of them");
  const kind =
    reader.has(YIELD) || (reader.mentions(YIELD) && !reader.mentions(PRICE)) ? "yield" : "price";
  const value = reader.required(kind === "yield" ? YIELD : PRICE);
  return value && { kind, value };
}

function readCall(reader: Reader, described?: Description): IsoDate | undefined {
  const { CALL, CALLABLE } = fields;
  const call =
    reader.optional(CALL) ?? (described?.isCallable ? "yes" : fields.impliedCall(reader.params));
  if (call === "yes")
    return (!reader.has(CALLABLE) && described?.callable) || reader.required(CALLABLE);
  if (call === "no" && described?.isCallable)
    return reader.refuse(CALL, "must be yes, since the description says so");
  if (reader.has(CALLABLE)) return reader.refuse(CALL, "must be yes, to have a call date");
  return call === "unknown" ? reader.refuse(CALL, "is needed") : undefined;
}

function checkDates(reader: Reader, { settles, matures, issued, callable }: Trade): void {
  if (matures <= settles) reader.refuse(fields.ENDS, "must be after the settlement date");
  if (toDayNumber(matures) - toDayNumber(issued ?? settles) > LIMITS.days + 13)
    reader.refuse(fields.ENDS, "must be within 50 years");
  if (issued && issued > settles)
    reader.refuse(
      fields.ISSUED,
      "cannot be after the settlement date. A new CD settles on the day it is issued",
    );
  if (callable && (callable <= settles || callable >= matures))
    reader.refuse(fields.CALLABLE, "must be after settlement and before maturity");
}

function readTrade(reader: Reader): Trade | undefined {
  const described = reader.optional(fields.DESCRIPTION);
  const face = reader.required(fields.FACE);
  const coupon = described
    ? (reader.optional(fields.COUPON) ?? described.coupon)
    : reader.required(fields.COUPON);
  const payout = reader.required(fields.PAYS);
  const matures = described
    ? (reader.optional(fields.ENDS) ?? described.matures)
    : reader.required(fields.ENDS);
  const callable = readCall(reader, described);
  const [settles, quote] = [reader.required(fields.SETTLES), readQuote(reader)];
  if (payout === "maturity" && !reader.has(fields.ISSUED))
    reader.refuse(fields.ISSUED, "is needed for a CD that pays at maturity");
  const options = {
    side: reader.optional(fields.SIDE) ?? "buy",
    issued: reader.optional(fields.ISSUED),
    callable,
    commission: reader.optional(fields.COMMISSION) ?? ZERO,
    newApy: reader.optional(fields.REINVESTED),
  };
  if (!face || !coupon || !payout || !matures || !settles || !quote) return undefined;

  const trade = { face, coupon, payout, matures, settles, quote, ...options };
  checkDates(reader, trade);
  if (reader.errors.length > 0) return undefined;
  const price = priceOf(trade);
  if (!fields.isPrice(price))
    return reader.refuse(fields.YIELD, "gives a price that no CD trades at");
  if (trade.commission.gte(face.times(fromPercent(price))))
    return reader.refuse(fields.COMMISSION, "must be less than the CD is worth");
  return trade;
}

/** It settles on the next weekday, with nearly five years to run. */
function exampleOn(today: IsoDate): string {
  const settles = nextWeekday(today);
  const matures = endDate(settles, months(58));
  return `face=10000&coupon=4.3&payout=semiannually&matures=${matures}&settles=${settles}&price=100.75`;
}

export const brokeredTool: Tool<Trade, BrokeredResult> = {
  path: "/brokered",
  ...fields.TRADE_FORM,
  blank: "price=",
  example: exampleOn("2027-01-04"),
  exampleOn,
  read: readTrade,
  follow: followDescription,
  write: ({
    face,
    coupon,
    payout,
    matures,
    settles,
    quote,
    issued,
    callable,
    commission,
    side,
    newApy,
  }) => ({
    face: writeMoney(face),
    coupon: coupon.toFixed(),
    payout,
    matures,
    settles,
    [quote.kind]: quote.value.toFixed(),
    issued,
    callable,
    commission: commission.isZero() ? undefined : writeMoney(commission),
    side: side === "sell" ? side : undefined,
    newApy: newApy?.toFixed(),
  }),
  compute: priceBrokered,
  title: brokeredTitle,
  headline: brokeredHeadline,
  summary: brokeredSummary,
  notices: brokeredNotices,
};
