import { useEffect, useState } from "react";

/** Fetches a script once it is wanted. If that fails, the page goes on without it. */
export function useModule<Module>(
  load: (() => Promise<Module>) | undefined,
  wanted: boolean,
): Module | undefined {
  const [loaded, setLoaded] = useState<Module>();
  useEffect(() => {
    if (wanted) load?.().then(setLoaded, () => {});
  }, [load, wanted]);
  return loaded;
}
