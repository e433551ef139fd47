import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { recalling, remembering } from "./memory";
import { reassigned } from "./placing";
import { openFile, readTables } from "./read";

const TODAY = "2026-12-19";
const opened = (...rows) => openFile(strToU8(rows.join("\n")));
const HEADINGS = "Bank,Balance,Rate,Matures,Notes";
const ELM = "Elm,8000,4.2,3/15/2027,Ann";

async function memoryOf(change) {
  return remembering({}, readTables((await opened(HEADINGS, ELM)).map(change), TODAY));
}

it("answers a question that is asked again of a sheet that has grown", async () => {
  const memory = await memoryOf((table) => ({ ...table, answers: { kind: "no" } }));
  const tables = recalling(await opened(HEADINGS, ELM, "Yew,500,3,1/5/2028,"), memory, TODAY);
  expect(readTables(tables, TODAY)).toMatchObject({
    doubts: [],
    holdings: [{ kind: "apy" }, { kind: "apy" }],
  });
  expect(JSON.stringify(memory)).not.toMatch(/Elm|4\.2|Rate/);
});

it("asks afresh of another sheet with the same headings", async () => {
  const memory = await memoryOf((table) => ({ ...table, answers: { kind: "no" } }));
  expect(recalling(await opened(HEADINGS, "Yew,500,3,1/5/2028,"), memory, TODAY)).toBeUndefined();
});

it("places a column as the saver did, and keeps that for the time after", async () => {
  let memory = await memoryOf((table) => reassigned(table, 4, "owners"));
  for (const time of ["second", "third"]) {
    const reading = readTables(recalling(await opened(HEADINGS, ELM), memory, TODAY), TODAY);
    expect(reading.holdings, time).toMatchObject([{ owners: "Ann" }]);
    memory = remembering(memory, reading);
  }
});
