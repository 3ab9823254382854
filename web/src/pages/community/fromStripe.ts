import { useEffect, useState } from "react";
import { graphql, mutate } from "../../api/index.ts";

const checkPayments = graphql(`
  mutation CheckPayments($id: ID!) { checkPayments(communityID: $id) { id } }
`);

/**
 * For someone who has just come back from Stripe, whose event may still be on its way, this has the
 * server ask there at once. It returns whom the payment is for, and whether the answer is awaited.
 */
export function useReturnFromStripe(id: string, signedIn: boolean) {
  const [paidFor] = useState(() => new URLSearchParams(location.search).get("paidFor") ?? "");
  const [checking, setChecking] = useState(signedIn && paidFor !== "");
  useEffect(() => {
    if (!checking) return;
    history.replaceState(history.state, "", location.pathname);
    mutate(checkPayments, { id })
      .catch(() => {}) // The event, or the next reading, then does the same.
      .finally(() => setChecking(false));
  }, [id, checking]);
  return { paidFor, checking };
}
