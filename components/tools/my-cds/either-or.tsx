import { useEffect, useRef, type ReactElement, type ReactNode } from "react";

interface Props {
  question: string;
  facts?: ReactNode;
  /** What each answer does, by its words. */
  answers?: Record<string, () => void>;
  /** It has taken the place of the button that had the focus. */
  takesFocus?: boolean;
  children?: ReactNode;
}

/** A question about one CD, with no answer chosen. */
export function EitherOr({
  question,
  facts,
  answers = {},
  takesFocus,
  children,
}: Props): ReactElement {
  const words = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    if (takesFocus) words.current?.focus();
  }, [takesFocus]);
  return (
    <div className="question">
      <p ref={words} tabIndex={-1}>
        <b>{question}</b> {facts}
      </p>
      <div className="actions">
        {Object.entries(answers).map(([label, onClick]) => (
          <button type="button" key={label} onClick={onClick}>
            {label}
          </button>
        ))}
      </div>
      {children}
    </div>
  );
}
