import type { IsoDate } from "../cd/dates";
import { fieldsIn, toControls } from "../query/controls";
import { readLink, type Pairs } from "../query/link";
import { parseParams, type FormStart, type Parsed, type Tool } from "./tool";

// Reading a link is the server's job, so this is kept apart from what a form loads.

export interface ParsedLink<Input> extends Parsed<Input> {
  /** It has none of the tool's parameters. */
  bare: boolean;
  fromForm: boolean;
}

export type ParsedPage<Input> = ParsedLink<Input> & Pick<FormStart, "empty" | "example">;

export function parseLink<Input>(
  tool: Tool<Input, unknown>,
  query: string | Pairs,
): ParsedLink<Input> {
  const { params, errors, fromForm } = readLink(
    tool.fields,
    typeof query === "string" ? new URLSearchParams(query) : query,
  );
  return { ...parseParams(tool, params, errors), bare: Object.keys(params).length === 0, fromForm };
}

export function startForm<Input>(
  tool: Tool<Input, unknown>,
  { params, errors, empty, example }: ParsedPage<Input>,
): FormStart {
  return { controls: toControls(tool.fields, params), errors, empty, example };
}

/** For queries that the site wrote itself, where a fault is a bug or a mistake in an article. */
export function mustParse<Input>(tool: Tool<Input, unknown>, query: string | Pairs): Input {
  const { input, errors } = parseLink(tool, query);
  if (input === undefined) throw new RangeError(errors.map(({ message }) => message).join(". "));
  return input;
}

export function startAt<Input>(tool: Tool<Input, unknown>, input: Input): FormStart {
  return { controls: toControls(tool.fields, tool.write(input)), errors: [] };
}

/** A page with none of the tool's parameters starts from its example, or else empty until `?example` asks. That parameter stays while the example is typed over. */
export function parsePage<Input>(
  tool: Tool<Input, unknown>,
  query: Pairs,
  today: IsoDate,
): ParsedPage<Input> {
  const pairs = [...query];
  const link = parseLink(tool, pairs);
  const example = (): ParsedLink<Input> => ({
    ...parseLink(tool, tool.exampleOn?.(today) ?? tool.example),
    bare: true,
  });
  if (tool.blank === undefined) return link.bare ? example() : link;
  if (pairs.some(([name]) => name === "example")) {
    const shown = example();
    const blank = toControls(tool.fields, parseLink(tool, tool.blank).params);
    const madeUp = Object.entries(toControls(tool.fields, shown.params)).filter(
      ([name, text]) => text && text !== blank[name],
    );
    return { ...(link.bare ? shown : link), example: Object.fromEntries(madeUp) };
  }
  const begun = parseLink(tool, [...new URLSearchParams(tool.blank), ...pairs]);
  return link.bare ? { ...begun, bare: true, empty: true } : begun;
}

/** A link without any words that its sender chose, such as the names of offers. */
export function withoutOwnWords(tool: Tool<unknown, unknown>, query: Pairs): [string, string][] {
  const { params } = readLink(tool.fields, query);
  const own = fieldsIn(tool.fields, params).flatMap(({ name, freeText }) => (freeText ? name : []));
  return Object.entries(params).flatMap(([name, text = ""]) =>
    own.includes(name) ? [] : [[name, text]],
  );
}
