import { post } from "./api.ts";
import readPrivileges from "./tabs/1-read-privileges.graphql?raw";
import letOakJoin from "./tabs/2-let-oak-join.graphql?raw";
import readRules from "./tabs/3-read-rules.graphql?raw";
import join from "./tabs/4-join.graphql?raw";
import leave from "./tabs/5-leave.graphql?raw";

/** One tab of the walk through the demo. */
export interface Step {
  /** The operation's name, which GraphiQL shows on the tab. */
  title: string;
  /** The nameID of whoever should run it. */
  person: string;
  query: string;
  variables: string;
}

interface Cast {
  hub: { id: string; community: { rules: { id: string } | null } } | null;
  organization: { id: string } | null;
}

// These are on public cards, so the look-up needs no token.
const castQuery = `{
  hub(id: "harbour") { id community { rules { id } } }
  organization(id: "oak") { id }
}`;

/** Returns the walk with its IDs filled in; they differ in every run of the demo. */
export async function loadWalk(): Promise<Step[]> {
  const { data, errors } = await post<Cast>({ query: castQuery });
  if (!data) throw new Error(errors?.[0]?.message);

  // A visitor may have deleted the cast. The tabs then still open, and the server says what is missing.
  const hubID = data.hub?.id;
  const rules = data.hub?.community.rules;
  return [
    step("ana", readPrivileges),
    step("hana", letOakJoin, { hubID, organizationIDs: [data.organization?.id] }),
    step("ana", readRules),
    step("ana", join, { communityID: hubID, acceptRules: rules ? [rules.id] : [] }),
    step("ana", leave, { communityID: hubID }),
  ];
}

function step(person: string, query: string, variables?: object): Step {
  return {
    title: /^(?:query|mutation) (\w+)/m.exec(query)?.[1] ?? "",
    person,
    query,
    variables: variables ? JSON.stringify(variables, null, 2) : "",
  };
}
