// Makes the site work offline. The page comes from the network whenever it can, so a new release is
// seen at once; every other file has a hash in its name and so can come from the cache.
declare const self: ServiceWorkerGlobalScope;
/** Set by tools/bundle-site.mjs. */
declare const RELEASE: { id: string; files: string[] };

/** A lecture hall's network may hang rather than fail. */
const PATIENCE_MS = 3000;
// Two copies of the site on one host must not touch each other's caches.
const PREFIX = `planloom ${self.registration.scope} `;

async function install(): Promise<void> {
  const cache = await caches.open(PREFIX + RELEASE.id);
  await cache.addAll([new Request("./", { cache: "no-cache" }), ...RELEASE.files]);
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  const older = (await caches.keys()).filter(
    (name) => name.startsWith(PREFIX) && name !== PREFIX + RELEASE.id,
  );
  // The release before this one stays, for tabs that are still running it.
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function page(request: Request): Promise<Response> {
  const cached = await caches.match("./", { cacheName: PREFIX + RELEASE.id, ignoreVary: true });
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  if (!cached) return fresh;
  const patience = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([fresh.catch(() => undefined), patience]);
  return response && response.status < 500 ? response : cached;
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const path = event.request.url.replace(self.registration.scope, "").replace(/[?#].*/s, "");
  if (event.request.mode !== "navigate") {
    // Some hosts send Vary: Origin, and only some of these requests have that header.
    event.respondWith(
      caches.match(event.request, { ignoreVary: true }).then((cached) => cached ?? fetch(event.request)),
    );
  } else if (path === "" || path === "index.html") {
    event.respondWith(page(event.request));
  }
});

export {};
