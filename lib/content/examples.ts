import { Decimal, gapBetween } from "../cd/decimal";
import { groupDigits, longDate, money, percent } from "../format";
import { today } from "../today";
import type { Endpoint } from "../tools/endpoint";
import { mustParse, parsePage, startAt, startForm } from "../tools/links";
import { ENDPOINTS } from "../tools/list";
import { linkTo, type FormStart } from "../tools/tool";

/** A link to a tool, and the reply that the API gives for it. */
export interface Example {
  href: string;
  reply: Record<string, unknown>;
}

export type Examples = Readonly<Record<string, Example>>;

function partsOf(link: string): { endpoint: Endpoint; query: string } {
  const [path, query = ""] = link.split("?");
  const endpoint = ENDPOINTS.find(({ tool }) => tool.path === path);
  if (!endpoint) throw new Error(`${path} is not a tool`);
  return { endpoint, query };
}

/** A tool as its own page would start from a link. An article's figures are an example, and a tool about the saver's own CD says so. */
export function embedded(link: string): { path: string; start: FormStart } {
  const {
    endpoint: { tool },
    query,
  } = partsOf(link);
  const page = parsePage(tool, new URLSearchParams(query), today());
  if (page.bare) return { path: tool.path, start: startForm(tool, page) };
  const start = startAt(tool, mustParse(tool, query));
  return {
    path: tool.path,
    start: { ...start, example: tool.blank === undefined ? undefined : start.controls },
  };
}

export function workExample(link: string): Example {
  const { endpoint, query } = partsOf(link);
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
