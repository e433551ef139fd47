/** Why a text cannot be read. The message goes after the field's name: "Term" + " must be…". */
export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}

/** Where each run of digits starts: Arabic-Indic, Persian and Devanagari. */
const DIGIT_ZEROS = [0x660, 0x6f0, 0x966];

/**
 * Removes what keyboards and copying add without changing the meaning. Unicode's own folding
 * (NFKC) is not used, since it would turn 10² into 102.
 */
export function tidy(text: string): string {
  return text
    .replace(/\p{Cf}/gu, "")
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[٠-٩۰-۹०-९]/g, (digit) => {
      const code = digit.charCodeAt(0);
      return String(code - (DIGIT_ZEROS.findLast((zero) => zero <= code) ?? 0));
    })
    .replace(/[‐-―−]/g, "-")
    .replace(/[‘’]/g, "'")
    .replace(/\s+/g, " ")
    .replace(/^[ "'“]+|[ "”]+$/g, "")
    .replace(/^(.*\d)'$/, "$1")
    .toLowerCase();
}

/** 4½ and "4 1/2" become 4.5. */
export function spellFractions(text: string): string {
  return text.replace(
    /(?<![\d.,/])(\d*) ?(½|¼|¾|(?<!\d)(?:1\/2|1\/4|3\/4)(?!\d))/g,
    (_, whole: string, part: string) => {
      const decimals = /½|2/.test(part) ? "5" : /¾|3/.test(part) ? "75" : "25";
      return `${whole || 0}.${decimals}`;
    },
  );
}

/** The value, or nothing if the text is refused. */
export function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Someone's own words, kept as they are but for line breaks and control characters. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

const COUNTS = "one two three four five six seven eight nine ten eleven twelve".split(" ");

/** "six months" becomes "6 months". The text is in lower case. */
export function countsInFigures(text: string): string {
  return text.replace(/[a-z]+/g, (word) => String(COUNTS.indexOf(word) + 1 || word));
}
