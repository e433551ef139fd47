import localFont from "next/font/local";

// "optional": a font that comes late is kept for the next page, and never moves the text on this one.

export const serif = localFont({
  src: "./source-serif-600.woff2",
  weight: "600",
  display: "optional",
  variable: "--site-serif",
  adjustFontFallback: false,
});

/** Mathematics is below the first screen, and needs this font's brackets even if they come late. */
export const math = localFont({
  src: "./math.woff2",
  display: "swap",
  preload: false,
  variable: "--site-math",
  adjustFontFallback: false,
});
