/** Trigonometry and other bases, which no sum of money needs. */
const UNUSED =
  /^P\.(\w*([sS]ine|[tT]angent)|cubeRoot|toBinary|toHexadecimal|toOctal|toFraction) = .*\{$[^]*?^\};/gm;

/**
 * A loader for the browser's copy of decimal.js. A bundler cannot drop a prototype's methods, and
 * these, with what only they use, are a quarter of the library.
 * @param {string} source
 * @returns {string}
 */
export default function trimDecimal(source) {
  return source.replace(UNUSED, "").replace(/^( +PI = '3\.14)\d+/m, "$1");
}
