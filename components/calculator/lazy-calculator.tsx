"use client";

import { lazy } from "react";

/** Still rendered on the server. Its script goes only to the articles that hold a calculator. */
export const LazyCalculator = lazy(() => import("./calculator"));
