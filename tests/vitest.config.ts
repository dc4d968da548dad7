import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  root: fileURLToPath(new URL("..", import.meta.url)),
  test: {
    include: ["tests/{api,cli,web,browser,manual}/**/*.test.ts"],
    // The built package is tested as Node loads it, not as Vite would transform it.
    server: { deps: { external: [/\/dist\//, /\/build\/wasm\//] } },
    // These only catch a hang: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
