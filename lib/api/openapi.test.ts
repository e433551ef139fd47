import Ajv from "ajv/dist/2020";
import { describe, expect, it } from "vitest";
import { ask } from "../cd/testing/scenarios";
import { ENDPOINTS } from "../tools/list";
import { openApiDocument } from "./openapi";

const { paths } = openApiDocument("Test", "https://cd.example");
const ajv = new Ajv({ validateFormats: false });

/** The description is open to later fields. Closed here, it also fails on one that it lacks. */
function faultsIn(reply, path, status) {
  const { schema } = paths[path].get.responses[status].content["application/json"];
  const closed = JSON.parse(JSON.stringify(schema), (_, part) =>
    part?.properties ? { ...part, additionalProperties: false } : part,
  );
  return ajv.validate(closed, reply) ? [] : ajv.errors;
}

const VARIANTS = {
  cd: [
    "opened=2026-01-31&payout=quarterly&steps=12:5&federal=22&inflation=3",
    "matures=2031-01-31&periods=calendar&addition=50",
  ],
  match: ["basis=360"],
  "early-withdrawal": [
    "newApy=6&newTerm=60&fee=25",
    "payout=annually&on=2026-01-31&amount=500&charged=20",
  ],
  goal: ["opened=2026-01-31"],
  ladder: ["renewalApy=3"],
  brokered: ["callable=2028-01-01&newApy=4", "side=sell&newApy=5"],
  statement: ["date4=2026-06-30&interest4=160"],
  compare: ["horizon=36", "type3=brokered&quote3=5&term3=24&callable3=6"],
  maturing: [],
};

it("gives a scenario's choices, and what a ladder's reminder needs", () => {
  const { parameters } = paths["/api/v1/cd.ics"].get;
  expect(parameters.find(({ name }) => name === "basis").schema.enum).toEqual([
    "365",
    "actual",
    "360",
  ]);
  const ladder = paths["/api/v1/ladder.ics"].get.parameters;
  expect(ladder.find(({ name }) => name === "opened").required).toBe(true);
});

describe.each(ENDPOINTS)("$apiPath", ({ name, apiPath, tool }) => {
  const queries = ["", ...VARIANTS[name]].map((extra) => `${tool.example}&${extra}`);

  it.each(queries)("fits its description for %s", (query) => {
    expect(faultsIn(ask(name, query), apiPath, 200)).toEqual([]);
    const described = paths[apiPath].get.parameters.map((parameter) => parameter.name);
    expect(described).toEqual(expect.arrayContaining([...new URLSearchParams(query).keys()]));
  });

  const { parameters } = paths[apiPath].get;

  it("marks as required only what it cannot do without", () => {
    const required = parameters.filter((parameter) => parameter.required);
    expect(required.length > 0).toBe(name !== "early-withdrawal");
    for (const parameter of required) {
      const query = new URLSearchParams(tool.example);
      query.delete(parameter.name);
      expect(ask(name, query), parameter.name).toHaveProperty("errors");
    }
  });

  it("lists choices that its parser knows", () => {
    for (const { name: field, schema } of parameters.filter(({ schema }) => schema.enum)) {
      const unknown = (value) => {
        const query = new URLSearchParams(tool.example);
        query.set(field, value);
        const { errors = [] } = ask(name, query);
        return errors.some(({ message }) => message.includes(`must be ${schema.enum[0]}`));
      };
      expect(schema.enum.filter(unknown)).toEqual([]);
    }
  });

  it("fits its description when it refuses", () => {
    expect(faultsIn(ask(name, "deposit=x"), apiPath, 400)).toEqual([]);
    expect(faultsIn(ask(name, "deposit=x"), apiPath, 200)).not.toEqual([]);
  });
});
