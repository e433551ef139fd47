"use client";

import { useSelectedLayoutSegment } from "next/navigation";
import type { ReactElement } from "react";

/** A layout is not told its page, but a client component is, on the server too. */
export function MenuLink({ path, label }: { path: string; label: string }): ReactElement {
  const segment = useSelectedLayoutSegment() ?? "";
  const current = path === `/${segment === "results" ? "" : segment}`;
  return (
    <a href={path} aria-current={current ? "page" : undefined}>
      {label}
    </a>
  );
}
