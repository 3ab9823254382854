// What the queues of applications and invitations share.

import { type ReactNode, useState } from "react";
import type { TypedDocumentNode } from "urql";
import { client } from "../../api/client.ts";
import { type PagedList, Problem, refresh, toProblem } from "../../api/index.ts";
import type { RequestStatus } from "../../gql/graphql.ts";
import { Badge, count, Options, Select, type Tone, toast, words } from "../../ui/index.ts";
import { useSelection } from "../parts/selection.tsx";
import { everyRefusal, type Refused } from "./refusals.ts";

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

/** Some requests to act on, and how to name them. `untick` hears of those that are settled. */
export interface Batch<Item> {
  requests: Item[];
  nameOf: (request: Item) => string;
  untick: (requests: Item[]) => void;
}

/** The ticks of a queue that is listed by a status. Only open requests can be ticked. */
export function useTicks<Item extends Request>(
  list: PagedList<Item>,
  status: RequestStatus | null,
  nameOf: (request: Item) => string,
) {
  const { selected, untick, box, bar } = useSelection(list, {
    nameOf,
    tickable: (request) => request.status === "OPEN",
    narrowed: status !== null && status !== "OPEN",
  });
  const batchOf = (requests: Item[]): Batch<Item> => ({ requests, nameOf, untick });
  return { ticked: batchOf(selected), batchOf, box, bar };
}

/**
 * Runs a mutation on each request and reloads once. One refusal does not stop the rest; those
 * refused stay ticked while they are open, and the Problem thrown gives every reason.
 */
export async function decideEach<Data, Item extends Request>(
  mutation: TypedDocumentNode<Data, { id: string; reason?: string | null }>,
  { requests, nameOf, untick }: Batch<Item>,
  { noun, done, reason }: { noun: string; done: string; reason?: string },
) {
  const refused: Refused[] = [];
  const settled: Item[] = [];
  for (const request of requests) {
    const { id } = request;
    const { error } = await client.mutation(mutation, reason ? { id, reason } : { id }).toPromise();
    const problem = error && toProblem(error);
    if (problem) refused.push({ name: nameOf(request), problem });
    if (!problem || problem.code === "REQUEST_CLOSED") settled.push(request);
  }
  untick(settled);
  refresh();
  const [first] = refused;
  const outcome = `${count(requests.length - refused.length, noun)} ${done}`;
  if (!first) return toast(`${outcome}.`);
  if (requests.length === 1) throw first.problem;
  throw new Problem(`${outcome}, and ${refused.length} not. ${everyRefusal(refused)}`);
}
