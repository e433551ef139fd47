export interface Finding {
  measure: string;
  measured: string;
  target?: string;
  met?: boolean;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

/** A row of a Markdown table, ready for docs/performance.md. */
export function tableRow({ measure, measured, target = "", met }: Finding): string {
  return `| ${measure} | ${measured} | ${target}${met === false ? " **MISSED**" : ""} |`;
}
