import { Link } from "wouter";
import { graphql, mutate, usePaged } from "../api/index.ts";
import type { NoticeFragment } from "../gql/graphql.ts";
import { useViewer } from "../shell/viewer.tsx";
import { Avatar, Button, Card, Empty, LinkButton, Page, PagedRows, When } from "../ui/index.ts";
import { ResourceDecision } from "./resources/ResourceRequests.tsx";

graphql(`
  fragment Notice on Notification {
    id text read createdAt
    community { id displayName }
    post { text }
    request { __typename status ...SharingRequest }
  }
`);

const feedQuery = graphql(`
  query Feed($after: String) {
    me { notifications(first: 30, after: $after) {
      nodes { ...Notice } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

const markRead = graphql(`
  mutation MarkRead($ids: [ID!]) { markNotificationsRead(ids: $ids) }
`);

export function Feed() {
  const me = useViewer();
  const list = usePaged(feedQuery, {}, (data) => data.me?.notifications);
  return (
    <Page
      narrow
      title="Feed"
      actions={
        !!me?.unreadNotificationCount && (
          <Button icon="check" onClick={() => mutate(markRead, {})}>
            Mark all as read
          </Button>
        )
      }
    >
      <Card>
        <PagedRows
          list={list}
          empty={
            <Empty icon="bell" title="Nothing yet">
              Invitations and answers come here, with news from the communities you follow.
            </Empty>
          }
        >
          {(notice) => <Entry key={notice.id} notice={notice} />}
        </PagedRows>
      </Card>
    </Page>
  );
}

function Entry({ notice }: { notice: NoticeFragment }) {
  const { community, post, request } = notice;
  // If this fails the notice merely stays unread, which is no reason to stop someone on their way.
  const read = () => notice.read || mutate(markRead, { ids: [notice.id] }).catch(() => {});
  const open = request?.status === "OPEN" ? request : undefined;
  return (
    <li className={`entry ${notice.read ? "" : "unread"}`}>
      <Avatar square name={community?.displayName ?? "Kith"} />
      <div className="stack tight">
        <div>
          <p className="prose entry-text">
            {!notice.read && <span className="visually-hidden">Unread: </span>}
            {notice.text}
          </p>
          <p className="hint">
            {community && (
              <>
                <Link href={`/c/${community.id}`} onClick={read}>
                  {community.displayName}
                </Link>
                {" · "}
              </>
            )}
            <When at={notice.createdAt} />
          </p>
        </div>
        {post && <blockquote className="prose excerpt">{post.text}</blockquote>}
        {open && community && (
          <div className="cluster" onClickCapture={read}>
            {open.__typename === "ResourceRequest" && <ResourceDecision request={open} />}
            {open.__typename === "Application" && (
              <LinkButton small href={`/c/${community.id}/admin/requests`}>
                Review
              </LinkButton>
            )}
            {open.__typename === "Invitation" && (
              <LinkButton small href={`/c/${community.id}`}>
                See the invitation
              </LinkButton>
            )}
          </div>
        )}
      </div>
    </li>
  );
}
