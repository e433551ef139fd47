import type { ReactElement } from "react";
import { withinLength } from "@/lib/seo/lengths";
import type { Headline } from "@/lib/tools/tool";
import { Card, COLORS, drawable } from "./card";

export interface CardWords {
  headline: Headline;
  sentence: string;
  /** What it is about, along the foot. */
  subject?: string;
}

const TONES = {
  good: COLORS.accent,
  go: COLORS.accent,
  doubtful: COLORS.caution,
  bad: COLORS.danger,
  stay: COLORS.ink,
  even: COLORS.muted,
};

/** Four lines. */
const LONGEST_SENTENCE = 270;

/** A tool's answer, or an article's title. */
export function WordsCard({
  headline: { label, figure, tone = "good" },
  sentence,
  subject = "",
}: CardWords): ReactElement {
  const fontSize = figure.length <= 18 ? 104 : figure.length <= 60 ? 66 : 48;
  return (
    <Card label={drawable(label)}>
      <div
        style={{ marginTop: 28, fontSize, lineHeight: 1.15, fontWeight: 600, color: TONES[tone] }}
      >
        {drawable(figure)}
      </div>
      <div style={{ marginTop: 24, fontSize: 33 }}>
        {drawable(withinLength(sentence, LONGEST_SENTENCE))}
      </div>
      <div
        style={{
          marginTop: "auto",
          paddingTop: 12,
          minHeight: 24,
          borderTop: `2px solid ${COLORS.fill}`,
          fontSize: 28,
          color: COLORS.muted,
        }}
      >
        {drawable(subject)}
      </div>
    </Card>
  );
}
