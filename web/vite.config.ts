import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { compression } from "./hosting/compression.js";
import { fonts } from "./hosting/fonts.js";
import { hosting } from "./hosting/plugin.js";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here("."),
  // Relative addresses let the site stand in any folder of any static host.
  base: "./",
  plugins: [fonts(), hosting(), compression()],
  worker: { format: "es" },
  server: { fs: { allow: [here("..")] } },
  build: {
    outDir: here("../dist/site"),
    emptyOutDir: true,
    // The policy allows fonts only as files.
    assetsInlineLimit: (file) => (file.endsWith(".svg") ? undefined : false),
    target: "es2022",
    reportCompressedSize: false,
    rolldownOptions: {
      checks: { pluginTimings: false },
      // Left alone, what the page needs at once is cut into a dozen small files, which compress badly.
      output: { codeSplitting: { groups: [{ name: "page", tags: ["$initial"] }] } },
    },
  },
});
