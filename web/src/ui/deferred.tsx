import { signal } from "@preact/signals";
import type { ComponentType, FunctionComponent } from "preact";
import { Notice } from "./figure.js";
import { nextTask } from "./next-task.js";

export interface Deferred<P> extends FunctionComponent<P> {
  /** Fetches the code ahead of the first render, which is then the one to report a failure. */
  load(): Promise<void>;
}

/** A component whose code is fetched when it is first needed. */
export function deferred<P extends object>(fetchCode: () => Promise<{ default: ComponentType<P> }>): Deferred<P> {
  const state = signal<{ Component?: ComponentType<P>; failed?: boolean }>({});
  let loading: Promise<void> | undefined;
  const load = (): Promise<void> => {
    loading ??= fetchCode().then(
      async (module) => {
        await nextTask(); // running the code was work enough for one
        state.value = { Component: module.default };
      },
      () => {
        state.value = { failed: true };
      },
    );
    return loading;
  };
  const render: FunctionComponent<P> = (props) => {
    void load();
    const { Component, failed } = state.value;
    if (Component) return <Component {...props} />;
    if (failed) return <Notice tone="error">This part of the site could not be fetched. Reload the page.</Notice>;
    return <p class="working">Loading…</p>;
  };
  return Object.assign(render, { load });
}
