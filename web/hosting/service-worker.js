// Keeps one whole version of the site, for use offline. The build puts `RELEASE` before this: its `version`, the text of
// its `page`, and its other `files`, whose names change with their contents.
//
// A new worker does not take over until every tab of the old one is closed, and only then are old files dropped. So a
// tab that stays open across an update can still load its pictures.
const { version, page, files } = RELEASE;

/** Several copies of the site may stand in the folders of one host. */
const FAMILY = `zipwood ${registration.scope} `;
const CACHE = FAMILY + version;
const PAGES = [registration.scope, `${registration.scope}index.html`];
const PATIENCE_MS = 3000;

async function download(address) {
  const response = await fetch(address);
  // Some hosts answer for a missing file with their front page.
  if (!response.ok || response.headers.get("content-type")?.startsWith("text/html")) throw new Error(`No ${address}`);
  return response;
}

function stored(address) {
  return caches.match(address, { ignoreVary: true }).catch(() => undefined);
}

async function storeAll() {
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(async (file) => cache.put(file, (await stored(file)) ?? (await download(file)))));
}

async function dropOthers() {
  const others = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
}

/** The network comes first, so that an update is seen at the next reload. */
async function latestPage(request) {
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([fetch(request, { cache: "no-cache" }).catch(() => undefined), late]);
  if (response && response.status < 500) return response;
  return new Response(page, { headers: { "content-type": "text/html; charset=utf-8" } });
}

addEventListener("install", (event) => event.waitUntil(storeAll()));
addEventListener("activate", (event) => event.waitUntil(dropOthers().then(() => clients.claim())));
addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  if (request.mode === "navigate" && PAGES.includes(request.url.replace(/[?#].*/, ""))) {
    event.respondWith(latestPage(request));
  } else if (request.url.startsWith(`${registration.scope}assets/`)) {
    event.respondWith(stored(request.url).then((response) => response ?? fetch(request)));
  }
});
