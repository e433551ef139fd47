import type { ReactElement } from "react";
import type { Document } from "./document";

export function DocumentList({ documents }: { documents: readonly Document[] }): ReactElement {
  return (
    <ul className="documents">
      {documents.map(({ path, title, description }) => (
        <li key={path}>
          <a href={path}>{title}</a>
          <p>{description}</p>
        </li>
      ))}
    </ul>
  );
}
