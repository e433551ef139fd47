import type { Confidence } from "../cd/confidence";

/** The headline of each grade, wherever a bank's figure is checked. */
export const GRADE_NAMES: Record<Confidence, string> = {
  explained: "Explained",
  possible: "Possibly explained",
  unexplained: "Not explained",
};

export const LEAP_YEAR_NOTICE =
  "A bank may pay 1/366 of the rate only on an account that earns interest for February 29 (12 CFR 1030.7, comment 7(a)(1)-4).";
