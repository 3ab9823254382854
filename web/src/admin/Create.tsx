import { useQuery } from "urql";
import { useLocation, useSearchParams } from "wouter";
import { graphql, mutate } from "../api/index.ts";
import { useViewer } from "../shell/viewer.tsx";
import { Card, Form, LinkButton, NotFound, Page, toast, type Values } from "../ui/index.ts";
import { ActAsAdmin } from "./parts/ActAsAdmin.tsx";
import { adminPath } from "./place.ts";
import { NameFields, names, PrivateField } from "./settings/NameFields.tsx";

const createHub = graphql(`
  mutation AdminCreateHub($input: CreateHubInput!) { made: createHub(input: $input) { id } }
`);
const createOrganization = graphql(`
  mutation AdminCreateOrganization($input: CreateOrganizationInput!) {
    made: createOrganization(input: $input) { id }
  }
`);
const createChallenge = graphql(`
  mutation AdminCreateChallenge($input: CreateChallengeInput!) {
    made: createChallenge(input: $input) { id }
  }
`);
const createOpportunity = graphql(`
  mutation AdminCreateOpportunity($input: CreateOpportunityInput!) {
    made: createOpportunity(input: $input) { id }
  }
`);
const parentQuery = graphql(`
  query AdminParent($id: ID!) { community(id: $id) { id displayName } }
`);

interface Kind {
  lead: string;
  /** Whether it lies in another community, which `?parent=` names. */
  nested?: boolean;
  create: (values: Values, parentID: string) => Promise<{ made: { id: string } }>;
}

const nestedInput = (values: Values) => ({ ...names(values), private: values.checked("private") });

const kinds = new Map<string, Kind>(
  Object.entries({
    hub: {
      lead: "A home for a community and its challenges. At first only members can see inside, and anyone may apply.",
      create: (values) => mutate(createHub, { input: names(values) }),
    },
    organization: {
      lead: "A company or other body. It has members of its own, and can itself join hubs.",
      create: (values) => mutate(createOrganization, { input: names(values) }),
    },
    challenge: {
      lead: "A part of a hub, with its own members, rules and posts.",
      nested: true,
      create: (values, hubID) =>
        mutate(createChallenge, { input: { ...nestedInput(values), hubID } }),
    },
    opportunity: {
      lead: "A piece of work within a challenge, with its own members, rules and posts.",
      nested: true,
      create: (values, challengeID) =>
        mutate(createOpportunity, { input: { ...nestedInput(values), challengeID } }),
    },
  } satisfies Record<string, Kind>),
);

export default function Create({ kind: noun }: { kind: string }) {
  const me = useViewer();
  const [, navigate] = useLocation();
  const parentID = useSearchParams()[0].get("parent") ?? "";
  const [{ data }] = useQuery({
    query: parentQuery,
    variables: { id: parentID },
    pause: !parentID,
  });
  const kind = kinds.get(noun);
  if (!kind || (kind.nested && (!parentID || data?.community === null))) return <NotFound />;
  if (noun === "hub" && !me?.canCreateHub) return <HubsAreForAdmins />;

  const parent = kind.nested ? data?.community : undefined;
  return (
    <Page
      narrow
      title={`New ${noun}`}
      lead={kind.lead}
      back={
        parent ? { href: adminPath(parent.id, "inside"), label: parent.displayName } : undefined
      }
    >
      <Card>
        <Form
          submit={`Create ${noun}`}
          onSubmit={async (values) => {
            const { made } = await kind.create(values, parentID);
            toast(`The ${noun} is ready.`);
            navigate(`/c/${made.id}`);
          }}
        >
          <NameFields />
          {kind.nested && <PrivateField />}
        </Form>
      </Card>
    </Page>
  );
}

function HubsAreForAdmins() {
  const lead = "On this server, only platform admins create hubs.";
  if (useViewer()?.isPlatformAdmin) return <ActAsAdmin title="New hub" lead={lead} />;
  return (
    <Page narrow title="New hub" lead={`${lead} Ask one, or start a group.`}>
      <div>
        <LinkButton href="/new/group">New group</LinkButton>
      </div>
    </Page>
  );
}
