import type { Metadata, Viewport } from "next";
import type { ReactElement, ReactNode } from "react";
import { settings } from "@/lib/settings";
import "./styles/index.css";

/** A browser decodes a font only once text needs it, which is after that text has been laid out. */
const DECODE_FONTS = "for (const font of document.fonts) font.load()";

export const metadata: Metadata = {
  metadataBase: new URL(settings().SITE_URL),
  icons: { icon: "/icon.svg", apple: "/apple-touch-icon.png" },
};

export const viewport: Viewport = { colorScheme: "light dark" };

export default function RootLayout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <body>
        <script>{DECODE_FONTS}</script>
        {children}
      </body>
    </html>
  );
}
