import type { Metadata, Viewport } from "next";
import type { ReactElement, ReactNode } from "react";
import { settings } from "@/lib/settings";
import { math, serif } from "./fonts";
import "./styles/index.css";

export const metadata: Metadata = {
  metadataBase: new URL(settings().SITE_URL),
  icons: { icon: "/icon.svg", apple: "/apple-touch-icon.png" },
};

// Resized for the keyboard, so that the bar at the foot of the screen stays above it.
export const viewport: Viewport = {
  colorScheme: "light dark",
  interactiveWidget: "resizes-content",
};

export default function RootLayout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en" className={`${serif.variable} ${math.variable}`}>
      <body>{children}</body>
    </html>
  );
}
