import { useState, type ReactElement, type ReactNode } from "react";

/** For work that must first fetch its script, which can fail. */
export function LoadingButton({
  work,
  children,
}: {
  work: () => Promise<void>;
  children: ReactNode;
}): ReactElement {
  const [failed, setFailed] = useState(false);
  return (
    <>
      <button
        type="button"
        onClick={() =>
          work().then(
            () => setFailed(false),
            () => setFailed(true),
          )
        }
      >
        {children}
      </button>
      {failed && (
        <span className="error" role="alert">
          That could not be loaded. Check your connection, and try again.
        </span>
      )}
    </>
  );
}
