/** A row of the Export menu, and the two things that can be done with what it makes. */
import type { ComponentChildren, JSX } from "preact";
import { download } from "../ui/download.js";

interface Action {
  label: string;
  /** Gives what to tell the user. */
  run(): Promise<string[]>;
}

export interface Outcome {
  text: string;
  failed?: boolean;
}

/** Tells the user what came of an action. */
export type Report = (outcome: Outcome) => void;

export function Row(props: {
  name: string;
  actions: Action[];
  report: Report;
  children: ComponentChildren;
}): JSX.Element {
  const { name, actions, report, children } = props;
  const perform = ({ run }: Action): void => {
    report({ text: "Working…" });
    run().then(
      (sentences) => report({ text: sentences.join(" ") }),
      (error: Error) => report({ text: error.message, failed: true }),
    );
  };
  return (
    <div class="export-row">
      <span>{children}</span>
      {actions.map((action) => (
        <button type="button" key={action.label} aria-label={`${action.label} ${name}`} onClick={() => perform(action)}>
          {action.label}
        </button>
      ))}
    </div>
  );
}

export interface Made {
  blob: Blob;
  extension: string;
  notes?: string[];
}

/** Safari lets a page write to the clipboard only during the click, so the contents are given as a promise. */
export async function copy(type: string, making: Promise<Made>): Promise<string[]> {
  const blob = making.then((file) => new Blob([file.blob], { type }));
  const writing = async (): Promise<void> => navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
  const [, written] = await Promise.allSettled([blob, writing()]);
  const { notes = [] } = await making;
  if (written.status === "rejected") throw new Error("The browser did not allow copying. Download the file instead.");
  return ["Copied.", ...notes];
}

export async function save(stem: string, making: Promise<Made>): Promise<string[]> {
  const { blob, extension, notes = [] } = await making;
  const name = `${stem.replace(/[^\p{L}\p{M}\p{N}_]+/gu, "-").replace(/^-|-$/g, "")}.${extension}`;
  download(name, blob);
  return [`Saved as ${name}.`, ...notes];
}
