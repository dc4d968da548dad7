import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { hosting } from "./hosting/plugin.js";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here("."),
  // Relative addresses let the site stand in any folder of any static host.
  base: "./",
  plugins: [hosting()],
  worker: { format: "es" },
  server: { fs: { allow: [here("..")] } },
  build: {
    outDir: here("../dist/site"),
    emptyOutDir: true,
    // The policy allows fonts only as files.
    assetsInlineLimit: (file) => (file.endsWith(".svg") ? undefined : false),
    target: "es2022",
    reportCompressedSize: false,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
