import { memo, type ReactNode } from "react";

interface Props {
  while: boolean;
  children: ReactNode;
}

/** Keeps what it last showed, and renders nothing anew, for as long as `while` holds. */
export const Frozen = memo(
  function Frozen({ children }: Props): ReactNode {
    return children;
  },
  (_, next) => next.while,
);
