import { isBill, type Offer } from "../../cd/market/offer";
import { capitalize, percent } from "../../format";

function kindOf({ type, callable }: Offer): string {
  if (isBill(type)) return "Treasury bill";
  const brokered = callable ? "callable CD" : "brokered CD";
  return { cd: "CD", savings: "savings account", note: "Treasury note", brokered }[type];
}

/** "36-month CD", as banks write it, and "26-week Treasury bill". */
function byTerms(offer: Offer): string {
  const { term, type } = offer;
  if (!term || type === "savings") return kindOf(offer);
  const inWeeks = isBill(type) && term.unit === "days" && term.count % 7 === 0;
  const inYears = type === "note" && term.unit === "months" && term.count % 12 === 0;
  const length =
    (inWeeks && `${term.count / 7}-week`) ||
    (inYears && `${term.count / 12}-year`) ||
    `${term.count}-${term.unit.slice(0, -1)}`;
  return `${length} ${kindOf(offer)}`;
}

function withQuote(offer: Offer): string {
  return `${byTerms(offer)} at ${offer.type === "bill-price" ? offer.quote.toFixed() : percent(offer.quote)}`;
}

export interface Names {
  /** For a table. */
  label: (offer: Offer) => string;
  /** For the middle of a sentence. */
  the: (offer: Offer) => string;
  /** For its start. A name that was typed stays as it is. */
  The: (offer: Offer) => string;
}

/** An offer goes by its name, or else by as much of its terms as tells it from the others. */
export function namesOf(offers: readonly Offer[]): Names {
  const described = (offer: Offer): string => {
    const tells = (words: typeof byTerms): boolean =>
      offers.every((other) => other === offer || other.name || words(other) !== words(offer));
    return (
      [byTerms, withQuote].find(tells)?.(offer) ??
      `${withQuote(offer)} (offer ${offers.indexOf(offer) + 1})`
    );
  };
  return {
    label: (offer) => offer.name || capitalize(described(offer)),
    the: (offer) => offer.name || `the ${described(offer)}`,
    The: (offer) => offer.name || `The ${described(offer)}`,
  };
}
