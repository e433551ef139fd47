import { z } from "zod";
import { inRow, isRows, rowNumbers, type Field, type FormItem } from "../query/fields";
import { LONGEST_VALUE } from "../query/reader";
import type { Endpoint } from "../tools/endpoint";
import { ENDPOINTS } from "../tools/list";

const ERRORS = z.object({
  errors: z.array(z.object({ field: z.string(), message: z.string() })),
});

function describe({ subject, label, hint, options, units }: Field): string {
  const values = options?.map(({ value }) => value).filter(Boolean);
  const suffixes = units?.map(({ value, label }) => `${label}: 3${value}`);
  return [subject ?? label, hint, values && `One of ${values.join(", ")}`, suffixes?.join(", ")]
    .filter(Boolean)
    .join(". ");
}

function parametersOf(item: FormItem): { name: string; description: string }[] {
  if (isRows(item) && item.packed) {
    return [
      {
        name: item.name,
        description: `${item.label}: up to ${item.most} pairs of time:percent, like 12:3.5,24:4`,
      },
    ];
  }
  const fields = isRows(item)
    ? rowNumbers(item.most).flatMap((row) => item.columns.map((column) => inRow(column, item, row)))
    : (item.kinds ?? [item]);
  return fields.map((field) => ({ name: field.name, description: describe(field) }));
}

function jsonOf(schema: z.ZodType): object {
  // Left open, since later releases may add fields.
  return { "application/json": { schema: z.toJSONSchema(schema, { io: "input" }) } };
}

function operation(id: string, { tool }: Endpoint, summary: string, content: object): object {
  const example = new URLSearchParams(tool.example);
  return {
    get: {
      operationId: id,
      summary,
      parameters: tool.fields.flatMap(parametersOf).map((parameter) => ({
        ...parameter,
        in: "query",
        schema: { type: "string", maxLength: LONGEST_VALUE },
        example: example.get(parameter.name) ?? undefined,
      })),
      responses: {
        200: { description: "The answer", content },
        400: { description: "Every faulty field, each with its cause", content: jsonOf(ERRORS) },
      },
    },
  };
}

const DOWNLOADS = [
  ["csv", "text/csv", "The schedule, for a spreadsheet"],
  ["ics", "text/calendar", "The maturity date, with a reminder. Needs `opened`"],
] as const;

export function openApiDocument(title: string, origin: string): object {
  const paths = ENDPOINTS.flatMap((endpoint) => {
    const { name, apiPath, tool, schema } = endpoint;
    const files = (name === "cd" ? DOWNLOADS : []).map(([extension, type, summary]) => [
      `${apiPath}.${extension}`,
      operation(`${name}-${extension}`, endpoint, summary, {
        [type]: { schema: { type: "string" } },
      }),
    ]);
    return [
      [apiPath, operation(name, endpoint, `The figures of ${tool.path}`, jsonOf(schema))],
      ...files,
    ];
  });
  return {
    openapi: "3.1.0",
    info: { title: `${title} API`, version: "1" },
    servers: [{ url: origin }],
    paths: Object.fromEntries(paths),
  };
}
