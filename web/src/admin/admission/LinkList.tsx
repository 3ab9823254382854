import { graphql, mutate, usePaged } from "../../api/index.ts";
import type { InviteLinkStatus, AdminLinkFragment as Link } from "../../gql/graphql.ts";
import {
  Badge,
  ConfirmButton,
  count,
  DialogButton,
  dotted,
  Empty,
  entryWords,
  formatDate,
  PagedRows,
  Row,
  reasonsOfEntry,
  type Tone,
  When,
} from "../../ui/index.ts";
import { usePlace } from "../place.ts";
import { UsesChart } from "./UsesChart.tsx";

const linksQuery = graphql(`
  query AdminLinks($id: ID!, $after: String) {
    community(id: $id) {
      admission {
        inviteLinks(first: 10, after: $after) {
          nodes { ...AdminLink }
          totalCount
          pageInfo { hasNextPage endCursor }
        }
      }
    }
  }
  fragment AdminLink on InviteLink {
    id
    label
    status
    entry { ...EntryTerms }
    maxUses
    useCount
    expiresAt
    note
    createdAt
    role { name }
    createdBy { displayName }
    usesByDay { day count }
    uses(first: 10) { totalCount nodes { usedAt user { displayName } } }
  }
`);
const revoke = graphql(`mutation AdminRevokeLink($id: ID!) { revokeInviteLink(id: $id) { id } }`);

const statuses: Record<InviteLinkStatus, [string, Tone]> = {
  ACTIVE: ["Works", "good"],
  REVOKED: ["Revoked", "neutral"],
  EXPIRED: ["Expired", "neutral"],
  USED_UP: ["Used up", "neutral"],
  PAUSED: ["Paused", "warn"],
  ORPHANED: ["Does not work", "warn"],
};

export function LinkList() {
  const { id, can } = usePlace();
  const list = usePaged(linksQuery, { id }, (data) => data.community?.admission?.inviteLinks);
  return (
    <PagedRows list={list} empty={<Empty icon="key" title="No links yet" />}>
      {(link) => {
        const letsNobodyIn = link.status === "ACTIVE" && link.entry.outcome === "REFUSED";
        const [status, tone] = statuses[letsNobodyIn ? "ORPHANED" : link.status];
        const open = ["ACTIVE", "PAUSED", "ORPHANED"].includes(link.status);
        return (
          <Row
            key={link.id}
            title={
              <>
                {link.label} <Badge tone={tone}>{status}</Badge>
              </>
            }
            detail={<Terms link={link} open={open} />}
          >
            {link.useCount > 0 && (
              <DialogButton small label="Who used it" title={`Who used ${link.label}`}>
                {() => <Uses {...link} />}
              </DialogButton>
            )}
            {open && can("COMMUNITY_INVITE") && (
              <ConfirmButton
                small
                label="Revoke"
                about={link.label}
                onConfirm={() => mutate(revoke, { id: link.id })}
              >
                It stops working for good. Those who came in by it stay members.
              </ConfirmButton>
            )}
          </Row>
        );
      }}
    </PagedRows>
  );
}

function Terms({ link, open }: { link: Link; open: boolean }) {
  const { useCount, maxUses, expiresAt, createdBy, entry } = link;
  const facts = [
    !open && `For ${link.role.name}`,
    maxUses ? `${useCount} of ${count(maxUses, "use")}` : count(useCount, "use"),
    expiresAt && `until ${formatDate(expiresAt)}`,
  ];
  return (
    <>
      {open && (
        <p>
          Whoever uses it today {entryWords(entry)}. {reasonsOfEntry(entry)}
        </p>
      )}
      {dotted(facts)} · made <When at={link.createdAt} />
      {createdBy && ` by ${createdBy.displayName}`}
      {link.note && <span className="clamp">“{link.note}”</span>}
    </>
  );
}

function Uses({ usesByDay, uses }: Link) {
  const earlier = uses.totalCount - uses.nodes.length;
  return (
    <>
      <UsesChart uses={usesByDay} />
      <ul className="rows compact">
        {uses.nodes.map(({ user, usedAt }) => (
          <li key={`${usedAt} ${user?.displayName}`} className="row">
            <span className="grow">{user?.displayName ?? "A deleted account"}</span>
            <span className="hint">
              <When at={usedAt} />
            </span>
          </li>
        ))}
      </ul>
      {earlier > 0 && (
        <p className="hint">And {earlier.toLocaleString()} more, in the audit log.</p>
      )}
    </>
  );
}
