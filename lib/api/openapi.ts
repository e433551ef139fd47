import { z } from "zod";
import {
  inRow,
  isRows,
  parametersOf,
  rowNumbers,
  type Field,
  type FormItem,
} from "../query/fields";
import { LONGEST_VALUE, longestPacked } from "../query/reader";
import type { Endpoint } from "../tools/endpoint";
import { ENDPOINTS } from "../tools/list";

const ERRORS = z.object({
  errors: z.array(z.object({ field: z.string(), message: z.string() })),
});

interface Parameter {
  name: string;
  description: string;
  schema: { type: "string"; maxLength: number; enum?: string[]; default?: string };
}

const TEXT = { type: "string", maxLength: LONGEST_VALUE } as const;

function parameterOf(field: Field, note?: string): Parameter {
  const { name, subject, label, hint, options, fallback, units } = field;
  const suffixes = units?.map(({ value, label }) => `${label}: 3${value}`).join(", ");
  return {
    name,
    description: [subject ?? label, hint, suffixes, note].filter(Boolean).join(". "),
    schema: {
      ...TEXT,
      enum: options?.map(({ value }) => value).filter(Boolean),
      default: fallback,
    },
  };
}

function describeItem(item: FormItem): Parameter[] {
  if (!isRows(item)) {
    const either =
      item.kinds && `Give ${item.kinds.map(({ name }) => name).join(" or ")}, not both`;
    return parametersOf(item).map((field) => parameterOf(field, either));
  }
  if (item.packed) {
    const description = `${item.label}: up to ${item.most} of ${item.columns.map(({ subject, label }) => subject ?? label).join(":")}, like 12:3.5,24:4`;
    return [{ name: item.name, description, schema: { ...TEXT, maxLength: longestPacked(item) } }];
  }
  return rowNumbers(item.most).flatMap((row) =>
    item.columns.map((column) => parameterOf(inRow(column, item, row))),
  );
}

function jsonOf(schema: z.ZodType): object {
  // Left open, since later releases may add fields.
  return { "application/json": { schema: z.toJSONSchema(schema, { io: "input" }) } };
}

function operation(
  id: string,
  { tool, required }: Endpoint,
  summary: string,
  content: object,
): object {
  const example = new URLSearchParams(tool.example);
  return {
    get: {
      operationId: id,
      summary,
      // A field that sits in two places of a form is one parameter.
      parameters: [
        ...new Map(tool.fields.flatMap(describeItem).map((each) => [each.name, each])).values(),
      ].map((parameter) => ({
        ...parameter,
        in: "query",
        required: required.includes(parameter.name),
        example: example.get(parameter.name) ?? undefined,
      })),
      responses: {
        200: { description: "The answer", content },
        400: { description: "Every faulty field, each with its cause", content: jsonOf(ERRORS) },
      },
    },
  };
}

export function openApiDocument(title: string, origin: string): object {
  const paths = ENDPOINTS.flatMap((endpoint) => {
    const { name, apiPath, tool, schema, required } = endpoint;
    const files = endpoint.files.map(({ extension, type, summary, needs = [] }) => [
      `${apiPath}.${extension}`,
      operation(
        `${name}-${extension}`,
        { ...endpoint, required: [...required, ...needs] },
        summary,
        {
          [type]: { schema: { type: "string" } },
        },
      ),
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
