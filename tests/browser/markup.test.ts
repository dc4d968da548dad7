/** Users' text stays text. Each test puts one piece of markup everywhere, and no element may ever come of it. */
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { encodeLink } from "zipwood";
import { type Playground, usePlayground } from "./harness.js";

const open = usePlayground();

/** A parser of HTML or of SVG would make an element of it, and in an attribute it would end the value. */
const markup = (name: string) => `'"><zw-${name}>&amp;`;
const quoted = (name: string) => JSON.stringify(markup(name));

/** Even an element that lasts for one frame is a fault, which the harness reports. */
function watch(page: Page) {
  return page.context().addInitScript(() => {
    new MutationObserver((changes) => {
      for (const node of changes.flatMap(({ addedNodes }) => [...addedNodes])) {
        const made =
          node instanceof Element && [node, ...node.querySelectorAll("*")].find((e) => /^zw-/.test(e.localName));
        if (made) reportError(new Error(`Markup became the element ${made.localName}`));
      }
    }).observe(document, { childList: true, subtree: true });
  });
}

async function shows(app: Playground, place: string, ...names: string[]) {
  for (const name of names) {
    const text = () => app.frame.locator(place).allTextContents().then(String);
    await expect.poll(text, { message: place }).toContain(`<zw-${name}>`);
  }
}

test("the watch itself sees markup that was parsed", async () => {
  const app = await open({}, watch);
  await app.page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), markup("x"));
  await expect.poll(() => app.faults.join()).toContain("became the element zw-x");
  app.faults.length = 0;
});

const [IN, OUT] = [quoted("in"), quoted("out")];
const KINDS = {
  grammar: `<zw-head> -> ${IN} <zw-head> | ε`,
  transduction: `S -> ${IN}/${OUT} S | ε`,
  fst: `final <zw-state>\n  <zw-state> -> <zw-state> : ${IN}/${OUT}`,
  sst: `final <zw-state>\n  <zw-state> -> <zw-state> : ${IN} { <zw-register> := <zw-register> ${OUT} }`,
  analysis: `<zw-head>(X) -> ${IN}@X { <zw-label>(X) } | ${IN}@X { <zw-lost>(X) }
transfer <zw-rules>\n  <zw-label>(X) -> <zw-target>(X)`,
};

test("symbols and names stay text in every tab, of every kind of block", async () => {
  const app = await open({}, watch);
  const seen = new Set<string>();
  for (const [kind, rules] of Object.entries(KINDS)) {
    await app.load(`${kind} <zw-block>\n  ${rules}\ntry <zw-block> ${IN}\n`);
    expect(await app.verdict(), kind).toMatch(/^(Accepted|1 translation|Transferred)/);
    await shows(app, ".picker, .tapes", "block", "in");
    for (const name of await app.page.getByRole("tab").allInnerTexts()) {
      // These draw every kind of block alike.
      if (seen.has(name) && /Batch|Convert|Strings/.test(name)) continue;
      seen.add(name);
      await app.tab(name);
      if (name === "Batch") await app.picture.getByRole("textbox").fill(`${markup("in")}\n${markup("row")}`);
      await expect.poll(() => app.picture.textContent(), { message: `${kind}, ${name}` }).toContain("<zw-");
    }
    await app.page.getByRole("tab").first().click();
    await app.fill("Input", markup("unknown"));
    await shows(app, ".verdict", "unknown");
  }
  expect(seen.size).toBe(12);
});

test("errors, fixes, completions and the names of files and drafts stay text", async () => {
  const app = await open({}, watch);
  await app.load('grammar G\n  <zw-head> -> a\ntry <zw-missing> "a"\n', `${markup("file")}.zw`);
  await shows(app, ".problems", "missing");
  await shows(app, ".document-name, title", "file");
  await app.page.locator(".cm-lintRange").first().hover();
  await shows(app, ".cm-tooltip", "missing");
  for (const key of ["ArrowDown", "End", "Space", "Control+Space"]) await app.editor.press(key);
  await shows(app, ".cm-tooltip-autocomplete", "head");

  await app.load("%PDF-", `${markup("refused")}.pdf`);
  await shows(app, ".toast", "refused");
  await app.load("<?xml version='1.0'?><structure><type>&lt;zw-type&gt;</type></structure>", "machine.jff");
  await shows(app, ".toast", "file");
  await shows(app, ".import-notice", "type");
  await app.button("Examples").click();
  await shows(app, ".menu-drafts", "file");
});

test("an exercise stays text for its teacher, and for its student in an embed", async () => {
  const text = `exercise <zw-exercise>
  prompt ${JSON.stringify(`${markup("prompt")} \`${markup("code")}\``)}
  hint ${quoted("hint")}
  answer <zw-answer>
  reference Solution
  accept ${IN}
  reject ${quoted("rejected")}
grammar <zw-answer>\n  S -> ${quoted("wrong")}
grammar Solution\n  S -> ${IN}\n`;
  const teacher = await open({ at: await encodeLink({ text, name: markup("name") }) }, watch);
  await teacher.button("Link for students").click();
  const code = await teacher.page.getByRole("textbox", { name: "Embed code" }).inputValue();

  const student = await teacher.embed(code);
  await student.settled();
  await student.button(/^Show (a |the )?hint/).click();
  await shows(student, ".brief", "prompt", "code");
  await shows(student, ".hints", "hint");
  await shows(student, ".checks", "in", "rejected");
  expect(await student.page.locator("iframe").getAttribute("title")).toContain("<zw-");
});
