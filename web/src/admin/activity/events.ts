import { useQuery } from "urql";
import { graphql } from "../../api/index.ts";
import { words } from "../../ui/index.ts";

const typesQuery = graphql(`query AdminEventTypes { eventTypes }`);

export function useEventTypes(): string[] {
  return useQuery({ query: typesQuery })[0].data?.eventTypes ?? [];
}

const names = new Map([
  ["admission.changed", "Admission settings changed"],
  ["admission.list_changed", "Email list changed"],
  ["domain.verified", "Domain proven"],
  ["domain.lapsed", "Domain lost its proof"],
  ["community.discoverability_changed", "Who can find it changed"],
  ["member.backdated", "Date of joining corrected"],
  ["member.combined", "Memberships of merged accounts combined"],
  ["service.created", "Service account created"],
  ["service.token_added", "Service account given a token"],
  ["service.deleted", "Service account deleted"],
  ["member.confirmed", "Added member took part"],
  ["member.extended", "Membership given a new end"],
  ["member.rescheduled", "Membership dates worked out"],
  ["member.warned", "Member warned of the end"],
  ["member.restricted", "Member made read-only"],
  ["member.review_due", "Membership due for review"],
  ["form.changed", "Application form changed"],
  ["pass_type.created", "Type of pass created"],
  ["pass_type.updated", "Type of pass changed"],
  ["pass_type.deleted", "Type of pass deleted"],
  ["payment.stopped", "Subscription cancelled for someone who is out"],
  ["connection.updated", "Company sign-in: draft changed"],
  ["connection.bypassed", "Owner signed in by mail"],
  ["connection.enforced", "Company sign-in required, or no longer"],
  ["directory.deactivated", "Deactivated by the directory"],
  ["directory.reactivated", "Reactivated by the directory"],
  ["stripe.refusing", "Stripe refuses calls"],
  ["preference.changed", "Setting changed"],
  ["request.denied", "Request declined"],
  ["request.cancelled", "Request withdrawn"],
  ["request.resent", "Invitation sent again"],
  ["role.assigned", "Role given"],
  ["role.removed", "Role taken away"],
  ["webhook.updated", "Webhook changed"],
  ["webhook.paused_by_hand", "Webhook paused by an admin"],
]);

/** Plain words for a type of event. One not listed is its own name: "Member joined". */
export const eventName = (type: string) => names.get(type) ?? words(type);
