/** Text that the user brings, from a file or the clipboard. What cannot be taken is refused in a passing message. */
import { limits, MAX_DOCUMENT_BYTES } from "../../../engine/js/limits.js";
import { nextTask } from "../ui/next-task.js";
import { openAsDraft } from "./documents.js";
import { arrived, message, text } from "./workspace.js";

/** Gives the file's text to `take`. */
export async function readFile(file: File, take: (contents: string) => unknown): Promise<void> {
  try {
    const { textOfBytes } = await import("../../../engine/js/unpack.js");
    // One byte too many is enough to have it refused, whatever its size.
    const bytes = new Uint8Array(await file.slice(0, MAX_DOCUMENT_BYTES + 1).arrayBuffer());
    const { text: contents, strayLine } = await textOfBytes(bytes, file.name);
    // Decoding a large file has held up the page for long enough.
    await nextTask();
    await take(contents);
    if (!strayLine) return;
    const stray = `Line ${strayLine} is not UTF-8, so all of ${file.name} was read as Windows-1252.`;
    message.value = { ...message.value, text: [message.value?.text, stray].join(" ").trim() };
  } catch (error) {
    message.value = { text: (error as Error).message };
  }
}

export function openFile(file: File): Promise<void> {
  return readFile(file, (contents) => {
    const kept = openAsDraft({ name: file.name.replace(/(?<=.)\.[^.]*(\.gz)?$/, ""), text: contents });
    arrived.value = text.value;
    return kept;
  });
}

/** Whether a paste may make a text `length` characters long. */
export function mayPaste(length: number): boolean {
  if (length <= MAX_DOCUMENT_BYTES) return true;
  message.value = { text: `Nothing was pasted: the text would be past the limit of ${limits.documentMegabytes} MB.` };
  return false;
}
