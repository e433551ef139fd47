import type { Metadata, Viewport } from "next";
import localFont from "next/font/local";
import type { ReactElement, ReactNode } from "react";
import { settings } from "@/lib/settings";
import "./styles/index.css";

// "optional": a font that comes late is not used, so text never moves once it is drawn.
const serif = localFont({
  src: "./fonts/source-serif-600.woff2",
  weight: "600",
  display: "optional",
  variable: "--serif-font",
  adjustFontFallback: false,
});
const math = localFont({
  src: "./fonts/math.woff2",
  display: "optional",
  variable: "--math-font",
  adjustFontFallback: false,
});

export const metadata: Metadata = {
  metadataBase: new URL(settings().SITE_URL),
  icons: { icon: "/icon.svg", apple: "/apple-touch-icon.png" },
};

export const viewport: Viewport = { colorScheme: "light dark" };

export default function RootLayout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en" className={`${serif.variable} ${math.variable}`}>
      <body>{children}</body>
    </html>
  );
}
