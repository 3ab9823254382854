// The one preview of what a change of settings would do to people's access.

import type { ReactNode } from "react";
import { ask, graphql, toProblem } from "../../api/index.ts";
import type { AdminPreviewChangeQuery, ProposedChange } from "../../gql/graphql.ts";
import { askFirst, Badge, capital, count, few, Notice, some } from "../../ui/index.ts";
import { actionWords } from "./actions.ts";

const previewQuery = graphql(`
  query AdminPreviewChange($input: ProposedChange!) {
    previewChange(input: $input) {
      complete
      putOut
      ranks { rank role { name } others { name } }
      access {
        gained
        actions
        card
        audience
        communityCount
        communities { displayName }
        people { count first { displayName } }
      }
    }
  }
`);

type Forecast = AdminPreviewChangeQuery["previewChange"];
type AccessChange = Forecast["access"][number];

interface Asking {
  title: string;
  confirm?: string;
  danger?: boolean;
  /** What else would happen, before who gains and loses what. */
  lead?: ReactNode;
  /** Asks nothing if nobody's access would change, as after most renamings. */
  onlyIfFelt?: boolean;
}

/**
 * Shows who would gain and lose what by a change, and returns only if the person agrees. It throws
 * the refusal that the change itself would meet. Call it in the action of a Form or a Button.
 */
export async function previewFirst(change: ProposedChange, asking: Asking) {
  const { lead, onlyIfFelt, confirm = "Save change", ...question } = asking;
  const forecast = await forecastOf(change);
  if (onlyIfFelt && changesNothing(forecast)) return;
  const body = (
    <>
      {lead && <p>{lead}</p>}
      <Changes {...forecast} />
    </>
  );
  await askFirst({ ...question, confirm, body });
}

async function forecastOf(input: ProposedChange): Promise<Forecast> {
  try {
    return (await ask(previewQuery, { input })).previewChange;
  } catch (error) {
    // Conditions too costly to preview must not keep anyone from the change that would mend them.
    const { code, field } = toProblem(error);
    if (code === "LIMIT_EXCEEDED" && !field)
      return { complete: false, putOut: 0, access: [], ranks: [] };
    throw error;
  }
}

const changesNothing = ({ complete, putOut, access, ranks }: Forecast) =>
  complete && putOut + access.length + ranks.length === 0;

const rankWords = { ABOVE: "above", LEVEL: "level with", BELOW: "below" };

function Changes(forecast: Forecast) {
  if (changesNothing(forecast)) return <Notice>Nobody gains or loses anything today.</Notice>;
  const { complete, putOut, access, ranks } = forecast;
  return (
    <>
      {!complete && (
        <Notice tone="warn">
          There is too much here to preview in full. More people may be affected, and in other ways.
        </Notice>
      )}
      {putOut > 0 && (
        <Notice tone="warn">
          This puts out {count(putOut, "member")} who joined through an organization, and would be
          in none of those chosen.
        </Notice>
      )}
      <ul className="rows" aria-label="Who gains or loses what">
        {access.map((change, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: the list never changes
          <AccessRow key={index} {...change} />
        ))}
        {ranks.map(({ role, rank, others }) => (
          <li key={role.name + rank} className="row baseline">
            <Badge tone="info">Rank</Badge>
            <div className="grow">
              <strong>{role.name}</strong> will rank {rankWords[rank]}{" "}
              {few(others.map(({ name }) => name))}
              <div className="hint">People can manage only those who rank below them.</div>
            </div>
          </li>
        ))}
      </ul>
    </>
  );
}

function AccessRow(change: AccessChange) {
  const { gained, actions, card, communities, communityCount } = change;
  const what = actions.map((action) =>
    action === "*" ? "Any other action of your application" : actionWords(action),
  );
  if (card) what.unshift("See the name and description");
  const where = communities.map(({ displayName }) => displayName);
  return (
    <li className="row baseline">
      <Badge tone={gained ? "good" : "bad"}>{gained ? "Gains" : "Loses"}</Badge>
      <div className="grow">
        <strong>{whoIs(change)}</strong>
        <div>{what.join(" · ")}</div>
        <div className="hint">In {some(where, communityCount)}</div>
      </div>
    </li>
  );
}

function whoIs({ audience, people }: AccessChange): string {
  const named = few(people?.first.map(({ displayName }) => displayName) ?? [], people?.count);
  if (!audience) return named || "Some members";
  const everyone = capital(audience);
  return named ? `${everyone}; also ${named}` : everyone;
}
