import { z } from "zod";

const day = z.iso.date("must be a date like 2026-12-18");

export const FRONT_MATTER = z.strictObject({
  /** The heading, and the title in search results unless `searchTitle` is given. */
  title: z.string().min(1).max(70),
  searchTitle: z.string().min(1).max(70).optional(),
  /** A short name for menus. */
  label: z.string().min(1).max(30).optional(),
  description: z.string().min(50).max(170),
  author: z.string().trim().min(1).max(100).optional(),
  published: day.optional(),
  /** The day of the last change that a reader would care about. */
  updated: day.optional(),
  /** Its place in a list. Those without one come last. */
  order: z.number().optional(),
  /** A tool's half of the menu: for someone choosing a CD, or holding one. */
  audience: z.enum(["choosing", "holding"]).default("choosing"),
  /** The path of the tool whose entry in the menu also stands for this one. */
  partOf: z.string().startsWith("/").optional(),
  /** Links to tools, by name, that the text takes its figures from. */
  examples: z.record(z.string().regex(/^[a-z][a-zA-Z0-9]*$/), z.string()).default({}),
});

export type FrontMatter = z.output<typeof FRONT_MATTER>;
