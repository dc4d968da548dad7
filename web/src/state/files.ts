/** Opens a file from the user's disk as a draft. */
import { openAsDraft } from "./documents.js";
import { arrived } from "./importing.js";
import { message, text } from "./workspace.js";

const MAX_FILE_MEGABYTES = 32;

export async function readFile(file: File): Promise<{ contents: string; strayLine: number | undefined }> {
  if (file.size > MAX_FILE_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MAX_FILE_MEGABYTES} MB.`);
  const { unpackText } = await import("../../../engine/js/unpack.js");
  const { text: contents, strayLine } = await unpackText(new Uint8Array(await file.arrayBuffer()), MAX_FILE_MEGABYTES);
  return { contents, strayLine };
}

export async function openFile(file: File): Promise<void> {
  try {
    const { contents, strayLine } = await readFile(file);
    openAsDraft({ name: file.name.replace(/(?<=.)\.[^.]*(\.gz)?$/, ""), text: contents });
    arrived.value = text.value;
    if (strayLine) {
      message.value = { text: `Line ${strayLine} is not UTF-8, so all of ${file.name} was read as Windows-1252.` };
    }
  } catch (error) {
    message.value = { text: `Could not open ${file.name}: ${(error as Error).message}` };
  }
}
