/** Slow steps of the build are remembered by what goes into them, so that a rebuild repeats only those that changed. */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export class BuildCache {
  readonly folder: string;
  private readonly used = new Map<string, Promise<string>>();

  constructor(name: string) {
    this.folder = fileURLToPath(new URL(`../../build/cache/${name}`, import.meta.url));
  }

  /** The path of a file called `name` that holds what `make` gives for these `inputs`. */
  file(name: string, inputs: (string | Buffer)[], make: () => Promise<string | Buffer>): Promise<string> {
    const key = inputs.reduce((hash, input) => hash.update(input), createHash("sha256").update(name)).digest("hex");
    const path = this.used.get(key) ?? this.fill(key, name, make);
    this.used.set(key, path);
    return path;
  }

  async dropUnused(): Promise<void> {
    const unused = (await readdir(this.folder)).filter((key) => !this.used.has(key));
    await Promise.all(unused.map((key) => rm(join(this.folder, key), { recursive: true })));
  }

  private async fill(key: string, name: string, make: () => Promise<string | Buffer>): Promise<string> {
    const path = join(this.folder, key, name);
    if (existsSync(path)) return path;
    await mkdir(join(this.folder, key), { recursive: true });
    // A build that is interrupted must not leave half a file under the name.
    await writeFile(`${path}.part`, await make());
    await rename(`${path}.part`, path);
    return path;
  }
}
