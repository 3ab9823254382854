import { createClient, type SubscribePayload } from "graphql-ws";
import { pause } from "./backOff.ts";
import { apiHeaders } from "./client.ts";

/** A line that has gone silently, as when a laptop changes network, is found out by a ping. */
const pingMilliseconds = 15_000;
let unanswered: ReturnType<typeof setTimeout> | undefined;

const socket = createClient({
  url: `${location.origin.replace(/^http/, "ws")}/graphql`,
  connectionParams: apiHeaders,
  lazyCloseTimeout: 10_000,
  connectionAckWaitTimeout: pingMilliseconds,
  keepAlive: pingMilliseconds,
  // keepSubscribed tries again, whether the line ended or only one subscription.
  retryAttempts: 0,
  on: {
    ping(received) {
      if (!received) unanswered = setTimeout(() => socket.terminate(), pingMilliseconds);
    },
    pong: (received) => received && clearTimeout(unanswered),
    closed: () => clearTimeout(unanswered),
  },
});

addEventListener("offline", () => socket.terminate());

export interface Listener<Data> {
  onItem(data: Data): void;
  /** The subscription is in place, at first or again. Whatever happened before was never heard. */
  onPlaced(): void;
  /** One that was in place has ended: the server has gone, or what it followed has. */
  onEnded(): void;
}

/** Subscribes, and does so again with back-off whenever that ends, until the result is called. */
export function keepSubscribed<Data>(payload: SubscribePayload, listener: Listener<Data>) {
  let wanted = true;
  let failures = 0;
  let cancel = () => {};

  function subscribe() {
    if (!wanted) return;
    let state: "asked" | "placed" | "ended" = "asked";
    let placedAt = Number.POSITIVE_INFINITY;
    function end() {
      if (!wanted || state === "ended") return;
      if (state === "placed" || failures === 0) listener.onEnded();
      state = "ended";
      // One that ends as soon as it begins must go on backing off.
      if (Date.now() - placedAt > pingMilliseconds) failures = 0;
      void pause(failures++).then(subscribe);
    }
    function placed() {
      if (state !== "asked") return;
      state = "placed";
      placedAt = Date.now();
      listener.onPlaced();
    }

    const stop = socket.subscribe<Data>(payload, {
      next: ({ data }) => data && listener.onItem(data),
      error: end,
      complete: end,
    });
    // The protocol does not say when a subscription is in place. But Kith takes a socket's
    // messages in order, so the answer to a later one does.
    const ignore = () => {};
    const stopProbe = socket.subscribe(
      { query: "{ __typename }" },
      { next: placed, error: ignore, complete: ignore },
    );
    cancel = () => {
      stop();
      stopProbe();
    };
  }

  subscribe();
  return () => {
    wanted = false;
    cancel();
  };
}
