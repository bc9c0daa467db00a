// Keeps one whole build for use offline. A new build waits until the page asks for it. The build step fills in FILES and BUILD.

declare const FILES: readonly string[];
declare const BUILD: string;

/** The DOM's types cannot be loaded together with a service worker's, so these are the few that it needs. */
interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const registration: ServiceWorkerRegistration;
declare const clients: { claim(): Promise<void> };
declare function skipWaiting(): Promise<void>;

const on = (type: string, handle: (event: WorkerEvent) => void) =>
  addEventListener(type, (event) => handle(event as Event & WorkerEvent));

/** Several copies of the app may share one host. */
const PREFIX = `solidscope ${registration.scope} `;
const CACHE = PREFIX + BUILD;

on('install', (event) => {
  const requests = FILES.map((file) => new Request(file, { cache: 'no-cache' }));
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(requests)));
});

on('activate', (event) => {
  // Tabs that still run the build before may yet load its workspaces, so that one stays.
  const older = caches.keys().then((names) => names.filter((name) => name.startsWith(PREFIX) && name !== CACHE).slice(0, -1));
  event.waitUntil(older.then((names) => Promise.all([clients.claim(), ...names.map((name) => caches.delete(name))])));
});

on('message', () => void skipWaiting());

async function answer(request: Request): Promise<Response> {
  const options = { ignoreSearch: true, ignoreVary: true };
  const isPage = new URL(request.url).pathname === new URL('index.html', registration.scope).pathname;
  const address = isPage ? registration.scope : request.url;
  return (
    (await caches.match(address, { ...options, cacheName: CACHE })) ?? (await caches.match(address, options)) ?? fetch(request)
  );
}

on('fetch', (event) => {
  if (event.request.method === 'GET') event.respondWith(answer(event.request));
});
