import { graphql } from "../../api/index.ts";
import type { AdminAffectedFragment } from "../../gql/graphql.ts";
import { Badge, Notice, some } from "../../ui/index.ts";
import { actionWords } from "./actions.ts";

graphql(`
  fragment AdminAffected on ContributorConnection { totalCount nodes { displayName } }
`);

interface Change {
  action: string;
  gained: boolean;
  community: { id: string; displayName: string };
  audience?: string | null;
  contributors?: AdminAffectedFragment;
}

function whoIs({ audience, contributors }: Change): string {
  const named = contributors?.nodes.map((node) => node.displayName) ?? [];
  const people = some(named, contributors?.totalCount ?? 0);
  if (!audience) return people || "Some members";
  const everyone = audience.charAt(0).toUpperCase() + audience.slice(1);
  return people ? `${everyone}, and ${people}` : everyone;
}

/** Who gains and loses what. The same change in many communities is one line. */
export function Changes({ changes }: { changes: Change[] }) {
  if (changes.length === 0) return <Notice>Nobody gains or loses anything today.</Notice>;
  const lines = new Map<string, { change: Change; places: string[] }>();
  for (const change of changes.toSorted((a, b) => +a.gained - +b.gained)) {
    const key = JSON.stringify([change.gained, change.action, whoIs(change)]);
    const line = lines.get(key) ?? { change, places: [] };
    line.places.push(change.community.displayName);
    lines.set(key, line);
  }
  return (
    <ul className="rows" aria-label="Who gains or loses what">
      {[...lines].map(([key, { change, places }]) => (
        <li key={key} className="row baseline">
          <Badge tone={change.gained ? "good" : "bad"}>{change.gained ? "Gains" : "Loses"}</Badge>
          <div className="grow">
            <strong>{actionWords(change.action)}</strong> in{" "}
            {some(places.slice(0, 5), places.length)}
            <div className="hint">{whoIs(change)}</div>
          </div>
        </li>
      ))}
    </ul>
  );
}
