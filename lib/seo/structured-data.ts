import type { Article, BreadcrumbList, WebApplication, WithContext } from "schema-dts";
import { settings } from "../settings";
import { absolute } from "./metadata";

// Each of these repeats only what its page shows: no author, rating or review is made up.

export interface Crumb {
  name: string;
  path: string;
}

interface Described {
  title: string;
  description: string;
  path: string;
}

const CONTEXT = { "@context": "https://schema.org" } as const;

export function breadcrumbData(crumbs: readonly Crumb[]): WithContext<BreadcrumbList> {
  return {
    ...CONTEXT,
    "@type": "BreadcrumbList",
    itemListElement: crumbs.map(({ name, path }, index) => ({
      "@type": "ListItem",
      position: index + 1,
      name,
      item: absolute(path),
    })),
  };
}

export function articleData(
  { title, description, path }: Described,
  updated?: string,
): WithContext<Article> {
  return {
    ...CONTEXT,
    "@type": "Article",
    headline: title,
    description,
    mainEntityOfPage: absolute(path),
    dateModified: updated,
    publisher: { "@type": "Organization", name: settings().SITE_NAME },
  };
}

export function toolData({ title, description, path }: Described): WithContext<WebApplication> {
  return {
    ...CONTEXT,
    "@type": "WebApplication",
    name: title,
    description,
    url: absolute(path),
    applicationCategory: "FinanceApplication",
  };
}
