import { Link } from "wouter";
import { graphql, usePaged } from "../api/index.ts";
import { useViewer, type Viewer } from "../shell/viewer.tsx";
import {
  Avatar,
  Badge,
  Card,
  Empty,
  LinkButton,
  Page,
  Paged,
  PagedRows,
  Row,
  When,
} from "../ui/index.ts";
import { AddressProblem } from "./AddressProblem.tsx";
import { Tiles } from "./CommunityTile.tsx";
import { AcceptInvitation } from "./community/waysIn.tsx";
import { Explore } from "./Explore.tsx";
import { MyResourceRequests } from "./resources/ResourceRequests.tsx";

const membershipsQuery = graphql(`
  query HomeMemberships($after: String) {
    me { memberships(first: 24, after: $after) {
      nodes { community { ...Tile } } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

const invitationsQuery = graphql(`
  query HomeInvitations($after: String) {
    me { invitations(status: OPEN, first: 10, after: $after) {
      nodes { ...Invited community { id displayName rulesToAccept { ...OwedRules } } }
      totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

const applicationsQuery = graphql(`
  query HomeApplications($after: String) {
    me { applications(status: OPEN, first: 10, after: $after) {
      nodes { id createdAt community { id displayName } }
      totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

export function Home() {
  const me = useViewer();
  return me ? <Dashboard me={me} /> : <Explore />;
}

function Dashboard({ me }: { me: Viewer }) {
  const memberships = usePaged(membershipsQuery, {}, (data) => data.me?.memberships);
  const explore = (
    <LinkButton variant="primary" href="/explore">
      Explore communities
    </LinkButton>
  );
  return (
    <Page title={`Hello, ${me.displayName}`}>
      <AddressProblem />
      <Invitations />
      <Applications />
      <MyResourceRequests />
      <section className="stack">
        <h2>Your communities</h2>
        <Paged
          list={memberships}
          empty={
            <Card>
              <Empty icon="people" title="You are not in any yet" action={explore}>
                Find a hub or a group to join, or start your own.
              </Empty>
            </Card>
          }
        >
          {(nodes) => <Tiles communities={nodes.map((node) => node.community)} />}
        </Paged>
      </section>
    </Page>
  );
}

function Invitations() {
  const list = usePaged(invitationsQuery, {}, (data) => data.me?.invitations);
  if (!list.totalCount && !list.problem) return null;
  return (
    <Card title="You are invited">
      <PagedRows list={list} empty={null}>
        {({ community, ...invitation }) => (
          <Row
            key={invitation.id}
            before={<Avatar square name={community.displayName} />}
            title={<Link href={`/c/${community.id}`}>{community.displayName}</Link>}
            detail={`From ${invitation.invitedBy?.displayName ?? "its admins"}, as ${invitation.role.name}`}
          >
            <AcceptInvitation
              name={community.displayName}
              rules={community.rulesToAccept}
              invitation={invitation}
            />
          </Row>
        )}
      </PagedRows>
    </Card>
  );
}

function Applications() {
  const list = usePaged(applicationsQuery, {}, (data) => data.me?.applications);
  if (!list.totalCount && !list.problem) return null;
  return (
    <Card title="Your applications">
      <PagedRows unbroken list={list} empty={null}>
        {({ id, community, createdAt }) => (
          <Row
            key={id}
            before={<Avatar square name={community.displayName} />}
            title={<Link href={`/c/${community.id}`}>{community.displayName}</Link>}
            detail={
              <>
                Sent <When at={createdAt} />
              </>
            }
          >
            <Badge tone="warn">Pending</Badge>
          </Row>
        )}
      </PagedRows>
    </Card>
  );
}
