import { graphql, usePaged } from "../../api/index.ts";
import type { AdminInvitationFragment as Invitation } from "../../gql/graphql.ts";
import { Badge, Button, Card, Empty, PagedRows, Row, When } from "../../ui/index.ts";
import { useSelection } from "../parts/selection.tsx";
import { usePlace } from "../place.ts";
import { InviteButton } from "./Invite.tsx";
import { decideEach, isOpen, StatusBadge, useStatusFilter } from "./queue.tsx";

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

export function Invitations() {
  const { id } = usePlace();
  const [status, filter] = useStatusFilter();
  const list = usePaged(invitationsQuery, { id, status }, (data) => data.community?.invitations);
  const { selected, box, bar } = useSelection(list.nodes, isOpen);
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
      {bar(<Actions invitations={selected} whom="selected" />)}
      <PagedRows list={list} empty={empty}>
        {(invitation) => {
          const name = invitation.contributor?.displayName ?? invitation.email ?? "Someone";
          return (
            <Row
              key={invitation.id}
              before={box(invitation, name)}
              title={
                <>
                  {name} <Badge>{invitation.role.name}</Badge>
                </>
              }
              detail={<Story {...invitation} />}
            >
              {invitation.status === "OPEN" ? (
                <Actions invitations={[invitation]} whom={name} />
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

function Actions({ invitations, whom }: { invitations: Invitation[]; whom: string }) {
  const noun = "invitation";
  return (
    <>
      {usePlace().can("COMMUNITY_INVITE") && (
        <Button
          small
          aria-label={`Send again: ${whom}`}
          onClick={() => decideEach(resend, invitations, { noun, done: "sent again" })}
        >
          Send again
        </Button>
      )}
      <Button
        small
        aria-label={`Withdraw: ${whom}`}
        onClick={() => decideEach(withdraw, invitations, { noun, done: "withdrawn" })}
      >
        Withdraw
      </Button>
    </>
  );
}
