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
  cd: ["opened=2026-01-31&payout=quarterly&steps=12:5&federal=22&inflation=3"],
  match: ["opened=2024-01-01"],
  "early-withdrawal": ["newApy=6&newTerm=60&fee=25", "payout=annually&opened=2026-01-31"],
  goal: ["opened=2026-01-31"],
  ladder: ["renewalApy=3"],
  compare: ["horizon=36"],
};

describe.each(ENDPOINTS)("$apiPath", ({ name, apiPath, tool }) => {
  const queries = ["", ...VARIANTS[name]].map((extra) => `${tool.example}&${extra}`);

  it.each(queries)("fits its description for %s", (query) => {
    expect(faultsIn(ask(name, query), apiPath, 200)).toEqual([]);
    const described = paths[apiPath].get.parameters.map((parameter) => parameter.name);
    expect(described).toEqual(expect.arrayContaining([...new URLSearchParams(query).keys()]));
  });

  it("fits its description when it refuses", () => {
    expect(faultsIn(ask(name, "deposit=x"), apiPath, 400)).toEqual([]);
    expect(faultsIn(ask(name, "deposit=x"), apiPath, 200)).not.toEqual([]);
  });
});
