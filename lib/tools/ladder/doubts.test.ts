import { expect, it } from "vitest";
import { ask } from "../../cd/testing/scenarios";

it.each([
  ["6:4,188:4", ["This uses 188 months for rung 2, as typed, which is longer than CDs run."]],
  ["6:4,12:.385,18:3.8", ["This uses 0.385% for rung 2, as typed, which is far below the others."]],
  ["6:1,120:4", []],
])("doubts the rungs %s", (rungs, notices) => {
  expect(ask("ladder", `deposit=9000&rungs=${rungs}`).notices).toEqual(notices);
});
