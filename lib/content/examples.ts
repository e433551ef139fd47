import { Decimal, gapBetween } from "../cd/decimal";
import { groupDigits, longDate, money, percent } from "../format";
import { mustParse } from "../tools/links";
import { ENDPOINTS } from "../tools/list";
import { linkTo } from "../tools/tool";

/** A link to a tool, and the reply that the API gives for it. */
export interface Example {
  href: string;
  reply: Record<string, unknown>;
}

export type Examples = Readonly<Record<string, Example>>;

export function workExample(link: string): Example {
  const [path, query = ""] = link.split("?");
  const endpoint = ENDPOINTS.find(({ tool }) => tool.path === path);
  if (!endpoint) throw new Error(`${path} is not a tool`);
  return {
    href: linkTo(endpoint.tool, mustParse(endpoint.tool, query)),
    reply: endpoint.answer(query).reply ?? {},
  };
}

export function exampleNamed(examples: Examples, name: string): Example {
  const example = examples[name];
  if (!example) throw new Error(`there is no example "${name}" in the front matter`);
  return example;
}

/** Looks up "example.field", or deeper: "example.years.0.interest". */
function valueAt(examples: Examples, reference: string): string {
  const [name = "", ...keys] = reference.split(".");
  const value = keys.reduce<unknown>(
    (parent, key) => Object(parent)[key],
    exampleNamed(examples, name).reply,
  );
  if (typeof value !== "string" && typeof value !== "number")
    throw new Error(`"${reference}" is not a figure`);
  return String(value);
}

/** A figure as prose prints it. With `versus`, how far it is from that other figure. */
export function figureText(examples: Examples, reference: string, versus?: string): string {
  const text = valueAt(examples, reference);
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return longDate(text);
  if (!/^-?[\d.]+$/.test(text)) throw new Error(`"${reference}" is not a figure`);
  const value = versus
    ? gapBetween(new Decimal(text), new Decimal(valueAt(examples, versus)))
    : new Decimal(text);
  const places = text.split(".")[1]?.length ?? 0;
  if (/(apy|rate|apyEarned|yieldTo\w+)$/i.test(reference)) return percent(value, places);
  return places === 2 ? money(value) : groupDigits(value.toFixed(places));
}
