import type { Article, BreadcrumbList, WebApplication, WithContext } from "schema-dts";
import { isEmail, settings } from "../settings";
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

export interface Credited {
  author?: string;
  published?: string;
  updated?: string;
}

export function articleData({
  title,
  description,
  path,
  author,
  published,
  updated,
}: Described & Credited): WithContext<Article> {
  const { SITE_NAME, OWNER_NAME, OWNER_CONTACT } = settings();
  return {
    ...CONTEXT,
    "@type": "Article",
    headline: title,
    description,
    mainEntityOfPage: absolute(path),
    author: author ? { "@type": "Person", name: author } : undefined,
    datePublished: published,
    dateModified: updated,
    publisher: {
      "@type": "Organization",
      name: SITE_NAME,
      legalName: OWNER_NAME,
      contactPoint: OWNER_CONTACT
        ? {
            "@type": "ContactPoint",
            [isEmail(OWNER_CONTACT) ? "email" : "url"]: OWNER_CONTACT,
          }
        : undefined,
    },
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
