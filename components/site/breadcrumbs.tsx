import type { ReactElement } from "react";
import { breadcrumbData, type Crumb } from "@/lib/seo/structured-data";
import { JsonLd } from "./json-ld";

/** From the home page down to this one, which comes last. */
export function Breadcrumbs({ trail }: { trail: Crumb[] }): ReactElement {
  const crumbs = [{ name: "Home", path: "/" }, ...trail];
  return (
    <nav className="breadcrumbs" aria-label="Breadcrumbs">
      <ol>
        {crumbs.map(({ name, path }, index) =>
          index < trail.length ? (
            <li key={path}>
              <a href={path}>{name}</a>
            </li>
          ) : (
            <li key={path} aria-current="page">
              {name}
            </li>
          ),
        )}
      </ol>
      <JsonLd data={breadcrumbData(crumbs)} />
    </nav>
  );
}
