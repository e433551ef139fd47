import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ImageResponse } from "next/og";
import type { ReactElement, ReactNode } from "react";
import { SHARE_IMAGE } from "@/lib/seo/metadata";
import { settings } from "@/lib/settings";

// The light theme of app/styles/tokens.css. An image cannot read CSS variables.
export const COLORS = {
  paper: "#faf8f4",
  ink: "#221f1a",
  muted: "#655e53",
  accent: "#17664f",
  fill: "#a9d3c2",
  caution: "#845400",
  danger: "#b0281a",
};

export const SPREAD = { display: "flex", justifyContent: "space-between", color: COLORS.muted };

const FONTS = ([400, 600] as const).map((weight) => ({
  name: "Source Serif",
  weight,
  data: readFileSync(join(process.cwd(), "app", "fonts", `source-serif-${weight}.woff`)),
}));

/** A letter that the font lacks would be fetched from the network. */
const NOT_IN_FONT = /[^ -~¡-ÿ–—‘’“”…−]/gu;

/** Such a letter loses its accent, or is left out. */
export function drawable(text: string): string {
  return text.replace(NOT_IN_FONT, (letter) => letter.normalize("NFKD").replace(NOT_IN_FONT, ""));
}

function siteName(): string {
  const { SITE_NAME, SITE_URL } = settings();
  return drawable(SITE_NAME) === SITE_NAME ? SITE_NAME : new URL(SITE_URL).host;
}

/** What every picture has: a small label, and the site's name. */
export function Card({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div
      style={{
        ...SHARE_IMAGE,
        display: "flex",
        flexDirection: "column",
        padding: "52px 64px 36px",
        background: COLORS.paper,
        color: COLORS.ink,
      }}
    >
      <div style={{ ...SPREAD, fontSize: 28, gap: 32 }}>
        <span>{label}</span>
        <span style={{ color: COLORS.accent, fontWeight: 600 }}>{siteName()}</span>
      </div>
      {children}
    </div>
  );
}

export function draw(card: ReactElement): Promise<ArrayBuffer> {
  return new ImageResponse(card, { ...SHARE_IMAGE, fonts: FONTS }).arrayBuffer();
}
