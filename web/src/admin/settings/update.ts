// Changing a community, whichever kind the place is.

import { graphql, mutate } from "../../api/index.ts";
import type { ProposedChange, UpdateChallengeInput } from "../../gql/graphql.ts";
import type { Place } from "../place.ts";

const updateHub = graphql(`
  mutation AdminUpdateHub($input: UpdateHubInput!, $replaces: UpdateHubInput) {
    updateHub(input: $input, replaces: $replaces) { id }
  }
`);
const updateOrganization = graphql(`
  mutation AdminUpdateOrganization(
    $input: UpdateOrganizationInput!
    $replaces: UpdateOrganizationInput
  ) {
    updateOrganization(input: $input, replaces: $replaces) { id }
  }
`);
const updateChallenge = graphql(`
  mutation AdminUpdateChallenge($input: UpdateChallengeInput!, $replaces: UpdateChallengeInput) {
    updateChallenge(input: $input, replaces: $replaces) { id }
  }
`);
const updateOpportunity = graphql(`
  mutation AdminUpdateOpportunity(
    $input: UpdateOpportunityInput!
    $replaces: UpdateOpportunityInput
  ) {
    updateOpportunity(input: $input, replaces: $replaces) { id }
  }
`);

export const updateGroup = graphql(`
  mutation AdminUpdateGroup($input: UpdateGroupInput!, $replaces: UpdateGroupInput) {
    updateGroup(input: $input, replaces: $replaces) { id }
  }
`);

type Changes = Omit<UpdateChallengeInput, "id">;

export function update({ id, kind }: Place, changes: Changes, replaces?: Changes) {
  const variables = { input: { id, ...changes }, replaces: replaces && { id, ...replaces } };
  if (kind === "HUB") return mutate(updateHub, variables);
  if (kind === "ORGANIZATION") return mutate(updateOrganization, variables);
  if (kind === "GROUP") return mutate(updateGroup, variables);
  if (kind === "CHALLENGE") return mutate(updateChallenge, variables);
  return mutate(updateOpportunity, variables);
}

/** The same change to a challenge or an opportunity, as a preview takes it. */
export function proposal({ id, kind }: Place, changes: Changes): ProposedChange {
  const input = { id, ...changes };
  return kind === "CHALLENGE" ? { updateChallenge: input } : { updateOpportunity: input };
}
