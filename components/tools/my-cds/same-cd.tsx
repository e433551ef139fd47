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
    <div className="question">
      <p>
        <b>Is this the CD that your list has?</b>
      </p>
      <div className="actions">
        <button type="button" onClick={onSame}>
          Yes, it is the same CD
        </button>
        {another}
      </div>
    </div>
  ) : (
    another
  );
}
