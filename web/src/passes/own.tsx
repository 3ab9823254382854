// The passes and payments of the viewer, and of those whom they act for.

import type { ReactNode } from "react";
import { graphql, mutate } from "../api/index.ts";
import type { OwnPassFragment as Pass, OwnPaymentFragment as Payment } from "../gql/graphql.ts";
import { Badge, Button, formatDate, Row } from "../ui/index.ts";
import { goesByWallet } from "./terms.ts";

graphql(`
  fragment OwnPass on Pass {
    id expiresAt renewsAt
    type { id name source community { id displayName } }
    holder { id displayName }
  }
  fragment OwnPayment on Payment {
    id state paidUntil stopping
    type { id name community { id displayName } }
    holder { id displayName }
  }
`);
const openPortal = graphql(`
  mutation OpenPaymentPortal($id: ID!) { url: openPaymentPortal(id: $id) }
`);

/** When a pass renews or ends. */
export function endWords(
  pass: Pick<Pass, "expiresAt" | "renewsAt"> & { type: { source: string } },
) {
  if (pass.renewsAt) return `Renews on ${formatDate(pass.renewsAt)}`;
  if (pass.expiresAt) return `Ends on ${formatDate(pass.expiresAt)}`;
  if (pass.type.source === "DIRECTORY") return "Lasts while in the directory’s group";
  return goesByWallet(pass.type) ? "Lasts while the wallet qualifies" : "Has no end date";
}

export function PassRow({ pass, title }: { pass: Pass; title: ReactNode }) {
  return <Row title={title} detail={endWords(pass)} />;
}

function stateWords({ state, paidUntil, stopping }: Payment): string {
  const day = paidUntil ? formatDate(paidUntil) : "";
  if (state === "PENDING") return "The payment is on its way. The pass begins once it has arrived.";
  if (state === "OVERDUE")
    return `The payment that was due on ${day} has failed. Pay it soon, to keep the pass.`;
  return state === "RENEWING" && !stopping ? `Renews on ${day}` : `Ends on ${day}`;
}

export function PaymentRow({ payment, title }: { payment: Payment; title: ReactNode }) {
  const { id, state, type } = payment;
  return (
    <Row title={title} detail={stateWords(payment)}>
      {state === "OVERDUE" && <Badge tone="bad">Overdue</Badge>}
      <Button
        small
        aria-label={`Manage payment for ${type.name}`}
        onClick={async () => location.assign((await mutate(openPortal, { id })).url)}
      >
        Manage payment
      </Button>
    </Row>
  );
}

/** A checkout that has only been opened is nothing to show. */
export const isMade = ({ state }: Payment) => state !== "OPEN";
/** A pass that is paid for is shown by its payment, unless that is over and only the grace is left. */
export const standsAlone = (pass: Pass, payments: Payment[]) =>
  !payments.some(
    (payment) =>
      isMade(payment) && payment.type.id === pass.type.id && payment.holder.id === pass.holder?.id,
  );
