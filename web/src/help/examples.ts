/** Makes the manual's examples live: coloured as in the editor, and opened in the playground by one click. */
import { batch } from "@preact/signals";
import { connect, remoteDocument } from "../engine/client.js";
import { Lane } from "../engine/lane.js";
import { openDocument, openExample } from "../state/documents.js";
import { findExample } from "../state/gallery.js";
import { tab } from "../state/workspace.js";

/** Of its own, so that the playground's workers keep their document. */
const lane = new Lane(connect);

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

async function colour(code: Element, text: string): Promise<void> {
  const tokens = await remoteDocument(lane, text).tokens();
  const pieces = tokens.flatMap(({ from, to, role }, index) => [
    text.slice(tokens[index - 1]?.to ?? 0, from),
    element("span", `token-${role}`, text.slice(from, to)),
  ]);
  code.replaceChildren(...pieces, text.slice(tokens.at(-1)?.to ?? 0));
}

/** `onOpened` is called once the playground shows an example. */
export function enliven(page: DocumentFragment, name: string, onOpened: () => void): void {
  const opener = (open: () => void, picture?: string) => (event: Event) => {
    event.preventDefault();
    batch(() => {
      open();
      tab.value = picture;
    });
    onOpened();
  };

  // After its language, a block may name the file that later commands read it from, and the tab to open on.
  for (const block of page.querySelectorAll<HTMLElement>('pre[data-info~="zw"]')) {
    const words = block.dataset.info?.split(" ").slice(1) ?? [];
    const file = words.find((word) => word.endsWith(".zw"));
    const text = block.textContent ?? "";
    const open = (): void => openDocument({ name: file?.replace(/\.zw$/, "") ?? name, text });
    const button = element("button", "", "Open in the playground");
    button.onclick = opener(
      open,
      words.find((word) => word !== file),
    );
    const example = element("div", "manual-example");
    block.replaceWith(example);
    example.append(block, element("div", "manual-example-foot", element("span", "", file ?? ""), button));
    // Without its colours an example is still readable.
    colour(block.firstElementChild ?? block, text).catch(() => undefined);
  }

  // In the repository these lead to the file. A title names the tab.
  for (const link of page.querySelectorAll<HTMLAnchorElement>('a[href$=".zw"]')) {
    const example = findExample(link.getAttribute("href")?.replace(/^.*\/|\.zw$/g, ""));
    if (!example) continue;
    link.onclick = opener(() => openExample(example), link.title || undefined);
    Object.assign(link, { href: "#", title: `Open “${example.title}” in the playground` });
  }
}
