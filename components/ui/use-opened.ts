import { useState, type ComponentProps } from "react";

/** Whether a <details> is open, which a reader may have done before the script arrived. */
export function useOpened(): [boolean, ComponentProps<"details">] {
  const [open, setOpen] = useState(false);
  const watch = (details: HTMLDetailsElement | null): void =>
    void (details && setOpen(details.open));
  return [
    open,
    { ref: watch, onToggle: (event) => watch(event.currentTarget), suppressHydrationWarning: true },
  ];
}
