import type { ReactElement } from "react";

interface Props {
  /** The saver has yet to say. */
  isAsked: boolean;
  onSame: () => void;
  onAnother: () => void;
}

/** Lets the saver part a row from the CD that it was taken for. */
export function SameCd({ isAsked, onSame, onAnother }: Props): ReactElement {
  const another = (
    <button type="button" className={isAsked ? undefined : "quiet"} onClick={onAnother}>
      No, that is another CD
    </button>
  );
  return isAsked ? (
    <div className="actions" role="group" aria-label="Is it the same CD?">
      <button type="button" onClick={onSame}>
        Yes, it is the same CD
      </button>
      {another}
    </div>
  ) : (
    another
  );
}
