import { useEffect, useState, type ReactElement } from "react";

const PAUSE_MS = 800;

/** Tells a screen reader the text once it has stopped changing. */
export function Announcer({ text }: { text: string }): ReactElement {
  const [spoken, setSpoken] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setSpoken(text), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return (
    <p className="unseen" role="status">
      {spoken}
    </p>
  );
}
