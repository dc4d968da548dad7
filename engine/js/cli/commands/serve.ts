import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { ZipwoodError } from "../../error.js";
import { CONTENT_SECURITY_POLICY } from "../../policy.js";
import { Status } from "../failure.js";
import { print } from "../io.js";
import { PACKAGE } from "../package.js";

const SITE = new URL("dist/site/", PACKAGE);

/** An asset's name changes with its contents. */
function setHeaders(response: ServerResponse, path: string): void {
  if (path.startsWith("/assets/")) response.setHeader("Cache-Control", "public, max-age=31536000, immutable");
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    const cause = code === "EADDRINUSE" ? "is in use" : `cannot be opened (${message})`;
    throw new ZipwoodError("input", `Port ${port} ${cause}. Choose another with --port N, or --port 0 for any.`);
  }
}

export async function serve({ port }: { port: number }): Promise<number> {
  if (!existsSync(new URL("index.html", SITE))) {
    throw new ZipwoodError("input", "The site has not been built. Run `npm run build` first.");
  }
  // In `dev` mode files are looked up on each request, so a rebuild needs no restart.
  const files = sirv(fileURLToPath(SITE), { dev: true, etag: true, brotli: true, gzip: true, setHeaders });
  const server = createServer((request, response) => {
    response.setHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY);
    response.setHeader("X-Content-Type-Options", "nosniff");
    files(request, response);
  });
  await listen(server, port);
  const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  await print(`Zipwood is at http://localhost:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`);
  await stopped;
  return Status.ran;
}
