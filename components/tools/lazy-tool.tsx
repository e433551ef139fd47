"use client";

import { lazy, type ComponentType, type ReactElement } from "react";
import type { WorkbenchProps } from "../form/workbench";

function lazily<Module>(
  load: () => Promise<Module>,
  name: keyof Module,
): ComponentType<WorkbenchProps> {
  return lazy(async () => ({ default: (await load())[name] as ComponentType<WorkbenchProps> }));
}

/** Each is still rendered on the server. Its script goes only to the articles that hold it. */
const TOOLS: Record<string, ComponentType<WorkbenchProps>> = {
  "/results": lazily(() => import("./scenario/calculator"), "InlineCalculator"),
  "/brokered": lazily(() => import("./brokered/brokered"), "Brokered"),
  "/compare": lazily(() => import("./compare/compare"), "Compare"),
  "/early-withdrawal": lazily(
    () => import("./early-withdrawal/early-withdrawal"),
    "EarlyWithdrawal",
  ),
  "/goal": lazily(() => import("./goal/goal"), "Goal"),
  "/ladder": lazily(() => import("./ladder/ladder"), "Ladder"),
  "/match": lazily(() => import("./match/match"), "Match"),
  "/maturing": lazily(() => import("./maturing/maturing"), "Maturing"),
  "/statement": lazily(() => import("./statement/statement"), "StatementCheck"),
};

export function LazyTool({ path, start }: WorkbenchProps & { path: string }): ReactElement {
  const Tool = TOOLS[path];
  if (!Tool) throw new Error(`${path} is not listed in components/tools/lazy-tool.tsx`);
  return <Tool start={start} place="article" />;
}
