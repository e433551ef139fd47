import { brokeredTool } from "../../lib/tools/brokered/tool";
import { mustParse } from "../../lib/tools/links";
import { matchTool } from "../../lib/tools/match/tool";
import { scenarioTool } from "../../lib/tools/scenario/tool";
import { statementTool } from "../../lib/tools/statement/tool";
import { queryOf, type Tool } from "../../lib/tools/tool";
import { statements } from "./hidden-statements";
import { median, type Finding } from "./report";

const RUNS = 15;
const TWELVE_STEPS = Array.from(
  { length: 12 },
  (_, step) => `${(step + 1) * 45}:${4 + step / 8}`,
).join();
const DATED = "compounding=daily&opened=2026-01-31&basis=actual&rounding=credit";

/** The median milliseconds, after as many runs to warm up. */
function time<Input>(tool: Tool<Input, unknown>, query: string): number {
  const input = mustParse(tool, query);
  const runs = Array.from({ length: 2 * RUNS }, () => {
    const start = performance.now();
    tool.compute(input);
    return performance.now() - start;
  });
  return median(runs.slice(RUNS));
}

/** The slowest of several questions: a small deposit makes the most methods worth running. */
function slowestMatch(scenarios: string[]): number {
  const questions = scenarios.flatMap((scenario) =>
    [100, 10_000, 1_000_000].map((deposit) => {
      const query = `deposit=${deposit}&${scenario}`;
      const { interest } = scenarioTool.compute(mustParse(scenarioTool, query));
      return `${query}&paid=${interest.times("1.0003").toFixed(2)}`;
    }),
  );
  return Math.max(...questions.map((query) => time(matchTool, query)));
}

function under(measure: string, milliseconds: number, limit: number): Finding {
  return {
    measure,
    measured: `${milliseconds.toFixed(1)} ms`,
    target: `under ${limit} ms`,
    met: milliseconds < limit,
  };
}

export function measureEngine(): Finding[] {
  const worst = ["rate", "apy"].map(
    (kind) => `${kind}=4.5&term=600&${DATED}&steps=${TWELVE_STEPS}`,
  );
  const ratio = Math.max(
    ...["compounding=daily", DATED].map((method) => {
      const lasting = (term: number): number =>
        time(scenarioTool, `deposit=10000&rate=4.5&term=${term}&${method}`);
      return lasting(600) / lasting(60);
    }),
  );
  return [
    under(
      "Worst scenario: 50 years, daily, dated, 12 steps",
      Math.max(...worst.map((query) => time(scenarioTool, `deposit=1000000000&${query}`))),
      16,
    ),
    under(
      "Match on a 5-year CD, slowest of 9",
      slowestMatch(["rate=4.5&term=60", "apy=4.5&term=60", "apy=4.5&term=60&opened=2021-01-31"]),
      100,
    ),
    under(
      "Match on a 50-year CD, slowest of 12",
      slowestMatch([...worst, "apy=4.5&term=600", `apy=4.5&term=600&steps=${TWELVE_STEPS}`]),
      500,
    ),
    under(
      "Statement of 24 lines, slowest of 10",
      Math.max(
        ...statements(5, 24)
          .flatMap(({ real, madeUp }) => [real, madeUp])
          .map((each) => time(statementTool, queryOf(statementTool, each))),
      ),
      100,
    ),
    under(
      "Brokered CD: 30 years, monthly, callable",
      time(
        brokeredTool,
        "face=100000&coupon=5&payout=monthly&matures=2057-01-31&settles=2027-02-16&price=101.25&callable=2028-01-31",
      ),
      16,
    ),
    {
      measure: "Computing 600 months against 60",
      measured: `${ratio.toFixed(1)}×`,
      target: "10× at most",
      met: ratio <= 10,
    },
  ];
}
