/** After this long, the same action is a new wish and no second try. */
const retryMilliseconds = 5 * 60_000;

let unanswered: { request: unknown[]; key: string; at: number } | undefined;

/** Not randomUUID, which a page without HTTPS lacks. */
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

/**
 * Sends a mutation with an Idempotency-Key. If its answer is lost and the very next mutation is
 * the same, that gets the same key, so that pressing the button again does nothing twice.
 */
export async function withRetryKey<Result>(
  request: unknown[],
  send: (headers: Record<string, string>) => Promise<Result>,
  isLost: (result: Result) => boolean,
): Promise<Result> {
  const again =
    unanswered?.request.every((part, index) => part === request[index]) &&
    Date.now() - unanswered.at < retryMilliseconds;
  const key = (again && unanswered?.key) || newKey();
  unanswered = undefined;
  const result = await send({ "Idempotency-Key": key });
  if (isLost(result)) unanswered = { request, key, at: Date.now() };
  return result;
}
