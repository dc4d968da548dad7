import { type Signal, signal } from "@preact/signals";
import type { ComponentType, FunctionComponent } from "preact";
import { Notice } from "./figure.js";

/** A component whose code is fetched when it is first rendered. */
export function deferred<P extends object>(load: () => Promise<{ default: ComponentType<P> }>): FunctionComponent<P> {
  let state: Signal<{ Component?: ComponentType<P>; failed?: boolean }> | undefined;
  const start = (): NonNullable<typeof state> => {
    const loading: NonNullable<typeof state> = signal({});
    load().then(
      (module) => {
        loading.value = { Component: module.default };
      },
      () => {
        loading.value = { failed: true };
      },
    );
    return loading;
  };
  return (props) => {
    state ??= start();
    const { Component, failed } = state.value;
    if (Component) return <Component {...props} />;
    if (failed) return <Notice tone="error">This part of the site could not be fetched. Reload the page.</Notice>;
    return <p class="working">Loading…</p>;
  };
}
