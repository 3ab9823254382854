import { graphql, mutate, usePaged } from "../../api/index.ts";
import type { AdminPolicyFragment as Policy } from "../../gql/graphql.ts";
import {
  Badge,
  Button,
  Card,
  DialogButton,
  Empty,
  formatDate,
  PagedRows,
  Row,
  toast,
} from "../../ui/index.ts";
import { previewFirst } from "../parts/Changes.tsx";
import { usePlace } from "../place.ts";
import { EditPolicy, NewPolicy } from "./PolicyForm.tsx";
import { PermissionList, useTree } from "./permissions.tsx";
import { policyStates } from "./policyStates.ts";

const policiesQuery = graphql(`
  query AdminPolicies($id: ID!, $after: String) {
    community(id: $id) {
      policies(first: 20, after: $after) {
        nodes { ...AdminPolicy }
        totalCount
        pageInfo { hasNextPage endCursor }
      }
    }
  }
  fragment AdminPolicy on Policy {
    id
    name
    state
    expiresAt
    variables
    community { id displayName }
    users { id displayName }
    roles { id name }
    memberOf { id displayName }
    permissions { ...AdminPermission }
  }
`);
const deletePolicy = graphql(`mutation AdminDeletePolicy($id: ID!) { deletePolicy(id: $id) }`);

function scope({ users, roles, memberOf, community, expiresAt }: Policy, here: string): string {
  const bound = [
    ...roles.map(({ name }) => `every ${name}`),
    ...memberOf.map(({ displayName }) => `members of ${displayName}`),
    ...users.map(({ displayName }) => displayName),
  ];
  const where = community && community.id !== here ? ` · set on ${community.displayName}` : "";
  const until = expiresAt ? ` · until ${formatDate(expiresAt)}` : "";
  return `For ${bound.join(", ") || "nobody"}${where}${until}`;
}

async function remove({ id, name }: Policy) {
  await previewFirst(
    { deletePolicy: id },
    {
      title: `Delete ${name}?`,
      confirm: "Delete",
      danger: true,
      lead: "What it allows and what it denies both end at once.",
    },
  );
  await mutate(deletePolicy, { id });
  toast("The policy is deleted.");
}

function Title({ name, state }: Policy) {
  const badge = state && policyStates[state];
  return (
    <>
      {name} {badge && <Badge tone={badge.tone}>{badge.label}</Badge>}
    </>
  );
}

export function Policies() {
  const { id } = usePlace();
  const list = usePaged(policiesQuery, { id }, (data) => data.community?.policies);
  const tree = useTree();
  const empty = (
    <Empty icon="key" title="No policies yet">
      A policy can keep external members out of one challenge, or let a group read for a month.
    </Empty>
  );
  return (
    <Card
      title="Policies"
      lead="Allow or deny things to chosen people, on top of their roles. A deny always wins."
      actions={
        <DialogButton wide variant="primary" icon="plus" label="New policy">
          {(close) => <NewPolicy tree={tree} close={close} />}
        </DialogButton>
      }
    >
      <PagedRows list={list} empty={empty}>
        {(policy) => (
          <Row
            key={policy.id}
            title={<Title {...policy} />}
            detail={
              <>
                <span className="clamp">{scope(policy, id)}</span>
                <PermissionList permissions={policy.permissions} tree={tree} />
              </>
            }
          >
            <DialogButton small wide label="Edit" about={policy.name} title="Edit policy">
              {(close) => <EditPolicy policy={policy} tree={tree} close={close} />}
            </DialogButton>
            <Button small aria-label={`Delete ${policy.name}`} onClick={() => remove(policy)}>
              Delete
            </Button>
          </Row>
        )}
      </PagedRows>
    </Card>
  );
}
