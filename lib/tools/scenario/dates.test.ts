import { expect, it } from "vitest";
import { figuresOf } from "../../cd/testing/scenarios";

it.each([
  ["2030-03-03", "The bank seems to have counted 365-day years"],
  ["2030-02-06", "The bank seems to have counted 30-day months"],
  ["2030-03-01", "Change or empty one of the three"],
])("says why five years from March 4, 2025 may end on %s", (matures, cause) => {
  expect(figuresOf(`deposit=1&apy=4&term=5y&opened=2025-03-04&matures=${matures}`).errors).toEqual([
    { field: "matures", message: expect.stringContaining(cause) },
  ]);
});
