/** About what a search result shows before it cuts a text off. */
export const LONGEST_TITLE = 60;
export const LONGEST_DESCRIPTION = 160;

/** As many whole sentences as fit, or else as many words. */
export function withinLength(text: string, longest: number): string {
  if (text.length <= longest) return text;
  const room = text.slice(0, longest + 1);
  return /^.*[.?](?= )/.exec(room)?.[0] ?? `${room.slice(0, -1).replace(/,? \S*$/, "")}…`;
}

/** With each detail that there is room for. */
export function searchTitle(title: string, details: readonly string[] = []): string {
  const whole = (kept: string[]): string =>
    kept.length > 0 ? `${title} (${kept.join(", ")})` : title;
  const fitting = details.reduce<string[]>(
    (kept, detail) => (whole([...kept, detail]).length <= LONGEST_TITLE ? [...kept, detail] : kept),
    [],
  );
  return withinLength(whole(fitting), LONGEST_TITLE);
}
