/** What the built site needs on any static host: its policy, and a service worker that knows its files. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { CONTENT_SECURITY_POLICY } from "../../engine/js/policy.js";

export function hosting(): Plugin {
  return {
    name: "hosting",
    apply: "build",
    transformIndexHtml(html, { bundle = {} }) {
      const policy = `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`;
      // The starter module is most of a first visit, so its download does not wait for the scripts.
      const starter = Object.keys(bundle).find((file) => /starter-.*\.wasm$/.test(file));
      const preload = `<link rel="preload" as="fetch" crossorigin href="./${starter}" />`;
      return html.replace(/<meta charset.*>/, `$&\n    ${policy}\n    ${preload}`);
    },
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        const index = bundle["index.html"];
        if (index?.type !== "asset") return this.error("The site has no index.html.");
        const page = String(index.source);
        const files = Object.keys(bundle).filter((file) => file.startsWith("assets/"));
        const version = createHash("sha256").update(page).update(files.sort().join()).digest("hex").slice(0, 12);
        const worker = readFileSync(new URL("service-worker.js", import.meta.url), "utf8");
        const source = `const RELEASE = ${JSON.stringify({ version, page, files })};\n${worker}`;
        this.emitFile({ type: "asset", fileName: "service-worker.js", source });
      },
    },
  };
}
