import { asError } from "../reconciler/as-error.ts";
import { useEffect } from "./effects.ts";
import { type Dependencies, useMemo } from "./memo.ts";
import { useState } from "./state.ts";

/** What `useResource` gives. */
export interface Resource<T> {
  /** The latest value that loaded. It stays while the next one loads, and after that fails. */
  readonly data: T | undefined;
  readonly error: Error | undefined;
  readonly loading: boolean;
  /** Loads again. */
  readonly reload: () => void;
}

/**
 * Runs `load` on mount and whenever a dependency changes. A load that is overtaken, or whose component unmounts, has
 * its `signal` aborted and its result ignored.
 */
export function useResource<T>(
  load: (signal: AbortSignal) => PromiseLike<T> | T,
  dependencies: Dependencies = [],
): Resource<T> {
  const [attempt, setAttempt] = useState(0);
  const request = useMemo(() => ({}), [...dependencies, attempt]);
  const reload = useMemo(() => () => setAttempt((count) => count + 1), []);
  const [outcome, setOutcome] = useState<{ request?: object; data?: T; error?: Error }>({});

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    new Promise<T>((resolve) => resolve(load(signal))).then(
      (data) => signal.aborted || setOutcome({ request, data }),
      (thrown: unknown) => {
        const error = asError(thrown);
        if (!signal.aborted) setOutcome(({ data }) => ({ request, data, error }));
      },
    );
    return () => controller.abort();
  }, [request]);

  const loading = outcome.request !== request;
  return useMemo(
    () => ({ data: outcome.data, error: loading ? undefined : outcome.error, loading, reload }),
    [outcome, loading],
  );
}
