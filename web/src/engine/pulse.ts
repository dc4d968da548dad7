/** A worker that the browser ends says nothing. But it lets go of its locks, and the page can wait for one of them. */

/** In a worker: takes a lock for good, and gives its name. There are none over plain HTTP, or where storage is blocked. */
export function holdPulse(): Promise<string | undefined> {
  return new Promise<string>((resolve, reject) => {
    const name = `zipwood-worker-${crypto.randomUUID()}`;
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(reject);
  }).catch(() => undefined);
}

export function whenPulseEnds(name: string, onEnd: () => void): void {
  navigator.locks.request(name, onEnd).catch(() => undefined);
}
