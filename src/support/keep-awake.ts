/**
 * Waits for work that may compile WebAssembly. With nothing else to wait for, Node blocks until V8's background threads
 * are done, and hangs if one of them is waiting for a garbage collection (nodejs/node#54918). A timer prevents that.
 */
export async function keepAwake<T>(work: Promise<T>): Promise<T> {
  const timer = setInterval(() => {}, 1000);
  try {
    return await work;
  } finally {
    clearInterval(timer);
  }
}
