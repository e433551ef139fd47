"use client";

import dynamic from "next/dynamic";

/** Still rendered on the server. Its script goes only to the articles that hold a calculator. */
export const LazyCalculator = dynamic(() => import("./calculator"));
