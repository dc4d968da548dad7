/** Exercises have a worker of their own, so that no picture ever waits for a verdict. */
import { useEffect, useState } from "preact/hooks";
import { connect, remoteDocument } from "../engine/client.js";
import { Lane } from "../engine/lane.js";
import { Cancelled, type RemoteDocument } from "../engine/remote.js";
import { paused } from "../state/workspace.js";

/** A pause in the typing. */
const JUDGE_AFTER_MS = 250;

const lane = new Lane(connect);

/** Asks about a text, ahead of any judging, and again if other work cuts in. */
export async function ask<T>(text: string, question: (document: RemoteDocument) => Promise<T>): Promise<T> {
  lane.cancel(text);
  for (;;) {
    try {
      return await question(remoteDocument(lane, text));
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
    }
  }
}

export interface Judging<T> {
  /** The latest finding. While `busy`, it may be partial, or about an earlier text. */
  value?: T;
  error?: Error;
  busy: boolean;
}

/** Runs `findings` on the text at each pause in the changes of `inputs`, and ends the run before. */
export function useJudging<T>(
  text: string,
  findings: (document: RemoteDocument) => AsyncIterable<T>,
  inputs: unknown[],
): Judging<T> {
  const request = [text, paused.value, ...inputs];
  const [found, setFound] = useState<{ value?: T; error?: Error; answers?: unknown[] }>({});

  useEffect(() => {
    if (paused.value) return;
    let wanted = true;
    const run = async (): Promise<void> => {
      try {
        for await (const value of findings(remoteDocument(lane, text))) {
          if (!wanted) return;
          setFound({ value });
        }
        if (wanted) setFound(({ value }) => ({ value, answers: request }));
      } catch (error) {
        if (!wanted) return;
        if (error instanceof Cancelled) return run();
        setFound({ error: error as Error, answers: request });
      }
    };
    const timer = setTimeout(run, found.value === undefined ? 0 : JUDGE_AFTER_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
      lane.cancel(text);
    };
  }, request);

  const answered = found.answers?.every((input, index) => input === request[index]) ?? false;
  return { value: found.value, error: answered ? found.error : undefined, busy: !answered && !paused.value };
}
