import { useState, type ReactElement } from "react";

interface Props {
  label: string;
  text: () => string;
  /** On a phone, offers the text as a link to the share sheet. */
  share?: boolean;
}

const CONFIRM_MS = 2500;

export function CopyButton({ label, text, share }: Props): ReactElement {
  const [copied, setCopied] = useState(false);

  async function copy(): Promise<void> {
    if (share && "share" in navigator && matchMedia("(pointer: coarse)").matches) {
      const shared = await navigator.share({ url: text() }).then(
        () => true,
        // Closing the sheet is a choice, not a failure.
        (error: Error) => error.name === "AbortError",
      );
      if (shared) return;
    }
    try {
      await navigator.clipboard.writeText(text());
      setCopied(true);
      setTimeout(() => setCopied(false), CONFIRM_MS);
    } catch {
      // The clipboard is closed to plain HTTP and to most frames.
      prompt("Copy this:", text());
    }
  }

  return (
    <button type="button" className="primary copy needs-script" onClick={copy} aria-live="polite">
      {copied ? "Copied" : label}
    </button>
  );
}
