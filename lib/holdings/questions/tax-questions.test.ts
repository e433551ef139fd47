import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { taxableByYear } from "../../cd/portfolio/totals";
import { finish } from "../../cd/search";
import { searchPositions } from "../held";
import { readHoldings } from "../import/read";
import { reconcile } from "../reconcile/reconcile";
import { newCdQuestions } from "./new-cd-questions";
import { dialogue, imported, replying } from "../testing/renewing";

const TODAY = "2026-12-19";
const HEADINGS = "Bank,Deposit,APY,Opened,Due";
const read = async (...lines) => (await readHoldings(strToU8(lines.join("\n")), TODAY)).holdings;
const ELM = "Elm,100000,4,1/10/2026,1/10/2029";
const [YEW, OAK] = ["Yew,98000,5,9/1/2026,9/1/2027", "Oak,10000,5,9/1/2026,9/1/2027"];
const IRA = { ownership: "retirement", owners: "Sue" };

async function importing(set, ...lines) {
  const list = (await read(HEADINGS, ELM)).map((each) => ({ ...each, ...set }));
  return { list, rows: await read(...lines), day: TODAY };
}
const nextOf = (file, ...answers) => replying(() => dialogue(file), answers).next;
const taxOf = (list) =>
  taxableByYear(finish(searchPositions(list, TODAY)), TODAY).reduce(
    (sum, { interest }) => sum + Number(interest),
    0,
  );

// 5% of $98,000.
it.each([
  ["closed early", IRA],
  ["at a broker", { ...IRA, brokered: "yes" }],
  ["closed on the page", { ...IRA, closed: "2026-08-28" }],
])("asks whether a new CD has the money of an IRA that was %s", async (_, set) => {
  const file = await importing(set, HEADINGS, YEW);
  expect(nextOf(file)).toMatchObject({
    question: "Is this CD in an IRA?",
    answers: ["Yes, in Sue’s IRA", "Yes, in another account", "No, it is taxed"],
  });
  const list = imported(file, "Yes, in Sue’s IRA");
  expect([list.at(-1).owners, taxOf(list)]).toEqual(["Sue", 0]);
  expect(imported({ ...file, list })).toEqual(list);
  expect(taxOf(imported(file, "No, it is taxed"))).toBeCloseTo(4900, 2);
});

it.each([
  [undefined, true],
  ["2026-08-28", true],
  ["2026-03-01", false],
])(
  "beside a marked IRA, of one that is gone and was closed on %s, asks: %s",
  async (closed, isAsked) => {
    const file = await importing(
      { ...IRA, closed },
      `${HEADINGS},Type`,
      `${YEW},`,
      "Ash,500,4,1/2/2026,1/2/2030,Roth",
    );
    expect(nextOf(file)?.question).toBe(isAsked ? "Is this CD in an IRA?" : undefined);
  },
);

it("asks of each new CD, until the saver says that none of the rest is", async () => {
  const file = await importing(IRA, HEADINGS, ELM, YEW, OAK);
  expect(taxOf(imported(file, "No, nor is the other"))).toBeCloseTo(5400, 2);
  expect(taxOf(imported(file, "No, it is taxed", "Yes, in Sue’s"))).toBeCloseTo(4900, 2);
});

it("takes an IRA of someone who has none in the list", async () => {
  const file = await importing(IRA, `${HEADINGS},Owner`, `${YEW},Al`);
  expect(nextOf(file).answers).toEqual(["Yes", "No, it is taxed"]);
  expect(nextOf(file, "Yes").owned).toMatchObject({ ownership: "retirement", owners: "Al" });
  expect(taxOf(imported(file, "Yes", { ownership: "retirement", owners: "Al" }))).toBe(0);
});

it("offers an HSA", async () => {
  const file = await importing({ ownership: "single", untaxed: "yes" }, HEADINGS, YEW);
  expect(nextOf(file).question).toBe("Is this CD in an IRA or an HSA?");
  expect(taxOf(imported(file, "Yes, in my HSA"))).toBe(0);
});

it("asks about a CD that is added beside its twin", async () => {
  const { list, rows } = await importing(IRA, HEADINGS, ELM);
  const changes = reconcile(rows, list, "file");
  const { result } = replying(
    () => newCdQuestions(changes, { unmarked: [rows[0].id] }, list, TODAY),
    ["Yes, in Sue’s"],
  );
  expect(result.get(changes[0]).incoming).toMatchObject(IRA);
});

it.each([
  ["the list has no IRA", { ownership: "joint" }, HEADINGS, YEW],
  ["nothing is new", IRA, HEADINGS, ELM],
  ["the sheet marks its IRAs", IRA, `${HEADINGS},Type`, `${YEW},`, `${ELM},IRA`],
  ["the row has a kind", IRA, `${HEADINGS},Type`, `${YEW},Joint`],
  ["a broker lists it", IRA, "Symbol,Description,Quantity", "X,YEW BK CD 0% 03/15/2029,8000"],
])("asks nothing where %s", async (_, set, ...lines) => {
  expect(nextOf(await importing(set, ...lines))).toBeUndefined();
});

it("asks nothing of a taxed CD's plain renewal", async () => {
  const file = await importing(IRA, HEADINGS, ELM, "Oak,10500,5,9/1/2026,9/1/2027");
  const old = await read(HEADINGS, "Oak,10000,5,9/1/2025,9/1/2026");
  expect(nextOf({ ...file, list: [...file.list, ...old] })).toBeUndefined();
});
