import { graphql, usePaged } from "../../api/index.ts";
import type { AdminInvitationFragment as Invitation } from "../../gql/graphql.ts";
import {
  Badge,
  Button,
  Card,
  ConfirmButton,
  count,
  Empty,
  few,
  PagedRows,
  Row,
  When,
} from "../../ui/index.ts";
import { usePlace } from "../place.ts";
import { InviteButton } from "./Invite.tsx";
import { type Batch, decideEach, StatusBadge, useStatusFilter, useTicks } from "./queue.tsx";

const invitationsQuery = graphql(`
  query AdminInvitations($id: ID!, $status: RequestStatus, $after: String) {
    community(id: $id) {
      invitations(status: $status, after: $after) {
        nodes { ...AdminInvitation }
        totalCount
        pageInfo { hasNextPage endCursor }
      }
    }
  }
  fragment AdminInvitation on Invitation {
    id
    status
    reason
    email
    createdAt
    expiresAt
    contributor { displayName }
    invitedBy { displayName }
    role { name }
  }
`);
const resend = graphql(`mutation AdminResend($id: ID!) { resendInvitation(id: $id) { id } }`);
const withdraw = graphql(`mutation AdminWithdraw($id: ID!) { cancelRequest(id: $id) { id } }`);

const nameOf = ({ contributor, email }: Invitation) =>
  contributor?.displayName ?? email ?? "Someone";

export function Invitations() {
  const { id } = usePlace();
  const [status, filter] = useStatusFilter();
  const list = usePaged(invitationsQuery, { id, status }, (data) => data.community?.invitations);
  const { ticked, batchOf, box, bar } = useTicks(list, status, nameOf);
  const empty = (
    <Empty
      icon="mail"
      title={status === "OPEN" ? "No invitations are waiting" : "No such invitations"}
    >
      You can invite anyone by email. They need no account yet.
    </Empty>
  );
  return (
    <Card
      title="Invitations"
      lead="Those who have been asked to join."
      actions={
        <>
          {filter}
          <InviteButton />
        </>
      }
    >
      {bar(<Actions batch={ticked} whom="selected" />)}
      <PagedRows list={list} empty={empty}>
        {(invitation) => {
          const name = nameOf(invitation);
          return (
            <Row
              key={invitation.id}
              before={box(invitation)}
              title={
                <>
                  {name} <Badge>{invitation.role.name}</Badge>
                </>
              }
              detail={<Story {...invitation} />}
            >
              {invitation.status === "OPEN" ? (
                <Actions batch={batchOf([invitation])} whom={name} />
              ) : (
                <StatusBadge status={invitation.status} />
              )}
            </Row>
          );
        }}
      </PagedRows>
    </Card>
  );
}

function Story({ createdAt, invitedBy, status, expiresAt, reason }: Invitation) {
  return (
    <>
      Invited <When at={createdAt} />
      {invitedBy && ` by ${invitedBy.displayName}`}
      {status === "OPEN" && expiresAt && (
        <>
          {" · lapses "}
          <When at={expiresAt} />
        </>
      )}
      {reason && <p className="prose">“{reason}”</p>}
    </>
  );
}

function Actions({ batch, whom }: { batch: Batch<Invitation>; whom: string }) {
  const noun = "invitation";
  return (
    <>
      {usePlace().can("COMMUNITY_INVITE") && (
        <Button
          small
          aria-label={`Send again: ${whom}`}
          onClick={() => decideEach(resend, batch, { noun, done: "sent again" })}
        >
          Send again
        </Button>
      )}
      <ConfirmButton
        small
        label="Withdraw"
        aria-label={`Withdraw: ${whom}`}
        title={`Withdraw ${count(batch.requests.length, noun)}?`}
        onConfirm={() => decideEach(withdraw, batch, { noun, done: "withdrawn" })}
      >
        {few(batch.requests.map(nameOf))} will no longer be able to accept. You can invite them
        again.
      </ConfirmButton>
    </>
  );
}
