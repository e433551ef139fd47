import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/**
 * Puts the fonts into the style sheet. A font fetched apart comes late on a first visit, and must
 * then either move the text or go unused.
 * @this {{ resourcePath: string, addDependency: (file: string) => void }}
 * @param {string} css
 * @returns {string}
 */
export default function inlineFonts(css) {
  return css.replace(/url\("(.+?\.woff2)"\)/g, (_, name) => {
    const file = join(dirname(this.resourcePath), name);
    this.addDependency(file);
    return `url("data:font/woff2;base64,${readFileSync(file, "base64")}")`;
  });
}
