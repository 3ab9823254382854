import { graphql } from "../api/index.ts";
import type { ConsequencesFragment as Ending, LossKind } from "../gql/graphql.ts";
import { count, formatDate, some } from "../ui/index.ts";

graphql(`
  fragment Consequences on Ending {
    losses { kind count names nameCount }
    leftWith { name }
    movedEnds { from to names count }
  }
`);

/** Each is given how many things would end, their names, and how many names that is. */
const sentences: Record<LossKind, (n: number, names: string, named: number) => string> = {
  OWNERSHIP: (_, where) => `Ownership of ${where} ends.`,
  MEMBERSHIPS: (n, where) =>
    n === 1 ? `The membership of ${where} ends.` : `${count(n, "membership")} end: ${where}.`,
  ROLES: (_, roles, named) => (named === 1 ? `The role ${roles} ends.` : `The roles ${roles} end.`),
  REQUESTS: (n, where) =>
    `${count(n, "application or invitation", "applications or invitations")} to join ${where} will be cancelled.`,
  INVITATIONS: (n, where) =>
    `${count(n, "invitation")} sent to others will be withdrawn, in ${where}.`,
  LINKS: (n, where) => `${count(n, "invite link")} will stop working, in ${where}.`,
  WEBHOOKS: (n, where) => `${count(n, "webhook")} will pause until adopted, in ${where}.`,
  RESOURCE_REQUESTS: (n, where) =>
    `${count(n, "request")} to share a resource will be cancelled, in ${where}.`,
  RENEWALS: (n, where) =>
    `${count(n, "subscription")} to ${where} will be cancelled. What has been paid is not refunded.`,
  BOTS: (_, bots, named) => `${named === 1 ? "The bot" : "The bots"} ${bots} will switch off.`,
};

function movedEnd({ from, to, names, count }: Ending["movedEnds"][number]): string {
  const who = `${some(names, count)} already ${count === 1 ? "holds" : "hold"} this role`;
  const now = from ? `until ${formatDate(from)}` : "with no end date";
  return `${who}, ${now}. ${to ? `It will end on ${formatDate(to)}.` : "That end date will be removed."}`;
}

export const endsAnything = ({ losses, movedEnds }: Ending) => losses.length + movedEnds.length > 0;

/** What a change would end, in sentences. */
export function Consequences({ ending }: { ending: Ending }) {
  const { losses, leftWith, movedEnds } = ending;
  if (!endsAnything(ending)) return <p>Nothing that you can see will end.</p>;
  const lines = [
    ...movedEnds.map(movedEnd),
    ...losses.map(({ kind, count, names, nameCount }) =>
      sentences[kind](count, some(names, nameCount), nameCount),
    ),
    ...(leftWith ? [`The membership stays, with the role ${leftWith.name}.`] : []),
  ];
  return (
    <ul className="consequences" aria-label="What will happen">
      {lines.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
}
