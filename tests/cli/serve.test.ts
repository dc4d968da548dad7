import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { command, root, zipwood } from "./support";

test("serves the site, names a busy port, and stops when told", async () => {
  const server = spawn(process.execPath, [command, "serve", "--port", "0"]);
  onTestFinished(() => server.kill());
  const [line] = await once(server.stdout, "data");
  const [address, port] = String(line).match(/http:\/\/localhost:(\d+)\//);

  const page = await fetch(address);
  const policy = page.headers.get("content-security-policy");
  expect(await page.text()).toContain(`<meta http-equiv="Content-Security-Policy" content="${policy}" />`);
  const wasm = readdirSync(join(root, "dist/site"), { recursive: true }).find((file) => file.endsWith(".wasm"));
  for (const encoding of ["br", "gzip", "identity"]) {
    const response = await fetch(address + wasm, { headers: { "accept-encoding": encoding } });
    expect(response.headers.get("content-type")).toBe("application/wasm");
    expect(response.headers.get("content-encoding") ?? "identity").toBe(encoding);
    expect(readFileSync(join(root, "dist/site", wasm)).equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
  }
  expect((await fetch(`${address}package.json`)).status).toBe(404);

  expect(zipwood(["serve", "--port", port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`Port ${port} is in use`),
  });

  server.kill("SIGINT");
  expect(await once(server, "exit")).toEqual([0, null]);
});
