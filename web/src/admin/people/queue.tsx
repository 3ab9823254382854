// What the queues of applications and invitations share.

import { type ReactNode, useState } from "react";
import type { TypedDocumentNode } from "urql";
import { client } from "../../api/client.ts";
import { Problem, refresh, toProblem } from "../../api/index.ts";
import type { RequestStatus } from "../../gql/graphql.ts";
import { Badge, count, Options, Select, type Tone, toast, words } from "../../ui/index.ts";

const tones: Record<RequestStatus, Tone> = {
  OPEN: "info",
  ACCEPTED: "good",
  DENIED: "bad",
  CANCELLED: "neutral",
  EXPIRED: "neutral",
};

export function StatusBadge({ status }: { status: RequestStatus }) {
  return <Badge tone={tones[status]}>{words(status)}</Badge>;
}

/** Returns the status to list, or null for any, and the control that sets it. */
export function useStatusFilter(): [RequestStatus | null, ReactNode] {
  const [status, setStatus] = useState<RequestStatus | "">("OPEN");
  const control = (
    <Select
      hideLabel
      label="Show"
      value={status}
      onChange={({ target }) => setStatus(target.value as RequestStatus | "")}
    >
      <Options of={Object.keys(tones).map((value) => [value, words(value)])} />
      <option value="">All</option>
    </Select>
  );
  return [status || null, control];
}

interface Request {
  id: string;
  status: RequestStatus;
}

export const isOpen = ({ status }: Request) => status === "OPEN";

/**
 * Runs a mutation on each request and reloads once. One refusal does not stop the rest; those
 * refused stay ticked, and the Problem thrown gives the first reason.
 */
export async function decideEach<Data>(
  mutation: TypedDocumentNode<Data, { id: string; reason?: string | null }>,
  requests: Request[],
  { noun, done, reason }: { noun: string; done: string; reason?: string },
) {
  const refusals: Problem[] = [];
  for (const { id } of requests) {
    const { error } = await client.mutation(mutation, reason ? { id, reason } : { id }).toPromise();
    if (error) refusals.push(toProblem(error));
  }
  refresh();
  const [first] = refusals;
  const outcome = `${count(requests.length - refusals.length, noun)} ${done}`;
  if (!first) return toast(`${outcome}.`);
  if (requests.length === 1) throw first;
  throw new Problem(`${outcome}, and ${refusals.length} not. ${first.message}`, first.code);
}
