/**
 * How many milliseconds to wait after so many failures in a row: about a second at first, and at
 * most fifteen. It is partly random, so that pages do not all come back to a server at once.
 */
function backOff(failures: number): number {
  return Math.min(2 ** failures, 15) * 1000 * (0.5 + Math.random() / 2);
}

/** Waits that long, or until the network or the person comes back. */
export function pause(failures: number): Promise<void> {
  return new Promise((resolve) => {
    const waiting = new AbortController();
    const timer = setTimeout(wake, backOff(failures));
    function wake() {
      clearTimeout(timer);
      waiting.abort();
      resolve();
    }
    addEventListener("online", wake, waiting);
    addEventListener("focus", wake, waiting);
  });
}
