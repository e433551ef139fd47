import type { ChangeEvent, InputHTMLAttributes, ReactElement } from "react";

interface Props extends InputHTMLAttributes<HTMLInputElement> {
  /** It holds the site's example, which the first thing typed replaces. */
  example?: boolean;
  onText: (text: string) => void;
}

export function TextBox({ example, onText, ...props }: Props): ReactElement {
  const change = ({ target, nativeEvent }: ChangeEvent<HTMLInputElement>): void => {
    // A tap can put the caret back after the focus has selected the text.
    const { data } = nativeEvent as InputEvent;
    onText(example && data && /^[\d$.]/.test(data) ? data : target.value);
  };
  return (
    <input
      type="text"
      spellCheck={false}
      onChange={change}
      onFocus={({ target }) => example && target.select()}
      {...props}
    />
  );
}
