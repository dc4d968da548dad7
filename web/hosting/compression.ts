/** Writes FILE.br and FILE.gz beside each file of the site that gains by it, for hosts that send such files as they are. */
import { copyFile, readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, gzip } from "node:zlib";
import type { Plugin } from "vite";
import { BuildCache } from "./cache.js";

const COMPRESSIBLE = /\.(html|js|css|svg|txt|wasm)$/;
/** A smaller file fits in one packet as it is. */
const LEAST_BYTES = 1024;

const ENCODERS = {
  br: (bytes: Buffer) => promisify(brotliCompress)(bytes),
  gz: (bytes: Buffer) => promisify(gzip)(bytes, { level: 9 }),
};

async function compress(path: string, cache: BuildCache): Promise<void> {
  const bytes = await readFile(path);
  if (bytes.length < LEAST_BYTES) return;
  for (const [suffix, encode] of Object.entries(ENCODERS)) {
    await copyFile(await cache.file(suffix, [bytes], () => encode(bytes)), `${path}.${suffix}`);
  }
}

export function compression(): Plugin {
  return {
    name: "compression",
    apply: "build",
    async writeBundle({ dir = "" }, bundle) {
      const cache = new BuildCache("compressed");
      const files = Object.keys(bundle).filter((file) => COMPRESSIBLE.test(file));
      await Promise.all(files.map((file) => compress(join(dir, file), cache)));
      await cache.dropUnused();
    },
  };
}
