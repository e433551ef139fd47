import {
  useRef,
  useState,
  type FocusEvent,
  type InputHTMLAttributes,
  type ReactElement,
} from "react";
import { flushSync } from "react-dom";

interface Props extends InputHTMLAttributes<HTMLInputElement> {
  value: string;
  /** Drops its commas on arrival: a Backspace in 10,000 would leave 10,00, which is ten dollars. */
  amount?: boolean;
  onText: (text: string) => void;
}

const GROUPED = /^[1-9]\d{0,2}(,\d{3})+(\.\d\d)?$/;

/** Holds exactly the keys that were pressed. Its text is selected on arrival, and a second tap places the caret. */
export function TextBox({ value, amount, onText, ...props }: Props): ReactElement {
  const byPointer = useRef(false);
  const isAway = useRef(false);
  const [ungrouped, setUngrouped] = useState<string>();

  const arrive = ({ target, isTrusted }: FocusEvent<HTMLInputElement>): void => {
    // React replays a focus that came while it was starting, and by then a key may have been pressed.
    if (!isTrusted || isAway.current) return;
    if (amount && GROUPED.test(value)) flushSync(() => setUngrouped(value));
    target.select();
  };
  const leave = ({ target }: FocusEvent<HTMLInputElement>): void => {
    // Someone who turns to another window for the next digits comes back to their caret.
    isAway.current = target === document.activeElement;
    if (!isAway.current) setUngrouped(undefined);
  };
  return (
    <input
      type="text"
      spellCheck={false}
      value={value === ungrouped ? value.replaceAll(",", "") : value}
      onChange={({ target }) => {
        setUngrouped(undefined);
        onText(target.value);
      }}
      onFocus={arrive}
      onBlur={leave}
      onPointerDown={({ target }) => (byPointer.current = target !== document.activeElement)}
      // A tap puts the caret back after the focus has selected the text.
      onClick={({ currentTarget }) => byPointer.current && currentTarget.select()}
      {...props}
    />
  );
}
