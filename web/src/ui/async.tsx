import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Cancelled, upToDate } from "../engine/remote.js";
import { Notice } from "./figure.js";
import { Remedy } from "./remedy.js";

export interface Async<T> {
  /** The latest value. It stays while the next one loads, and if that fails. */
  value?: T;
  error?: Error;
  loading: boolean;
}

/**
 * Loads again whenever `inputs` change, and ignores answers that come too late. As `value` may be older than the
 * props, let `load` return everything that must agree with it.
 */
export function useAsync<T>(load: () => Promise<T>, inputs: unknown[]): Async<T> {
  const [attempt, setAttempt] = useState(0);
  const request = useMemo(() => ({ load }), [...inputs, attempt]);
  const [answer, setAnswer] = useState<{ request?: object; value?: T; error?: Error }>({});

  // A plain effect would wait for the next frame before it asked.
  useLayoutEffect(() => {
    let wanted = true;
    request.load().then(
      (value) => wanted && setAnswer({ request, value }),
      (error: Error) => wanted && setAnswer(({ value }) => ({ request, value, error })),
    );
    return () => {
      wanted = false;
    };
  }, [request]);

  const cancelled = answer.request === request && answer.error instanceof Cancelled;
  const resume = cancelled && upToDate.value;
  useEffect(() => {
    if (resume) setAttempt((count) => count + 1);
  }, [resume]);

  const loading = answer.request !== request || cancelled;
  return { value: answer.value, error: loading ? undefined : answer.error, loading };
}

export function Failure({ error }: { error: Error }): JSX.Element {
  return (
    <Notice tone="error">
      {error.message} <Remedy error={error} />
    </Notice>
  );
}

/** Draws the value, dimmed if the next is slow to come, or says why there is none. */
export function Loaded<T>({ data, children }: { data: Async<T>; children(value: T): ComponentChildren }): JSX.Element {
  if (data.error) return <Failure error={data.error} />;
  return (
    <div class="loaded" aria-busy={data.loading}>
      {data.value === undefined ? <p class="working">Working…</p> : children(data.value)}
    </div>
  );
}
