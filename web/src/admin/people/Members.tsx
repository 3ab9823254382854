import { useState } from "react";
import { graphql, usePaged } from "../../api/index.ts";
import { BanButton } from "../../endings/Ban.tsx";
import type { AdminMemberFragment as Member } from "../../gql/graphql.ts";
import {
  Avatar,
  Badge,
  Card,
  count,
  DialogButton,
  Empty,
  formatDate,
  Notice,
  PagedRows,
  Row,
  SearchBox,
  words,
} from "../../ui/index.ts";
import { Name } from "../parts/Name.tsx";
import { useSelection } from "../parts/selection.tsx";
import { usePlace } from "../place.ts";
import { AddMemberButton } from "./AddMember.tsx";
import { GiveRoleButton } from "./GiveRole.tsx";
import { InviteButton } from "./Invite.tsx";
import { ManageMember } from "./ManageMember.tsx";

const membersQuery = graphql(`
  query AdminMembers($id: ID!, $search: String, $after: String) {
    community(id: $id) {
      members(search: $search, after: $after) {
        nodes { ...AdminMember }
        totalCount
        pageInfo { hasNextPage endCursor }
      }
    }
  }
  fragment AdminMember on Membership {
    id
    email
    route
    joinedAt
    expiresAt
    renewsAt
    external
    restricted
    restrictsAt
    variables
    botStatus { active reason }
    contributor { ...AdminName }
    heldRoles { expiresAt byPass role { id name position } }
  }
`);

export function Members() {
  const place = usePlace();
  const { id } = place;
  const [removed, setRemoved] = useState<Member["contributor"]>();
  const [search, setSearch] = useState("");
  const list = usePaged(membersQuery, { id, search }, (data) => data.community?.members);
  const { selected, untick, box, bar } = useSelection(list, {
    nameOf: ({ contributor }) => contributor.displayName,
    narrowed: search !== "",
  });
  const people = selected.map(({ contributor }) => contributor);
  const cameBack = list.nodes?.some(({ contributor }) => contributor.id === removed?.id);
  const total = count(list.totalCount, "member") + (search && " found");
  return (
    <Card
      title="Members"
      lead={list.nodes ? total : "…"}
      actions={
        <>
          <AddMemberButton />
          <InviteButton />
        </>
      }
    >
      {removed && !cameBack && (
        <Notice
          tone="neutral"
          action={
            <BanButton inRow who={removed} from={place} onBanned={() => setRemoved(undefined)} />
          }
        >
          <p role="status">
            {removed.displayName} is no longer a member. To keep them from coming back, ban them.
          </p>
        </Notice>
      )}
      <SearchBox label="Search by name or address" onSearch={setSearch} />
      {bar(<GiveRoleButton people={people} onGiven={() => untick(selected)} />)}
      <PagedRows
        unbroken
        list={list}
        empty={<Empty icon="people" title={search ? "No member matches that" : "No members yet"} />}
      >
        {(member) => {
          const { displayName, __typename } = member.contributor;
          return (
            <Row
              key={member.id}
              before={
                <>
                  {box(member)}
                  <Avatar name={displayName} square={__typename === "Organization"} />
                </>
              }
              title={<Name of={member.contributor} />}
              detail={
                <>
                  {member.email && `${member.email} · `}since {formatDate(member.joinedAt)}
                  <Badges {...member} />
                  {member.botStatus?.reason && <p className="badges">{member.botStatus.reason}</p>}
                </>
              }
            >
              <DialogButton small label="Manage" about={displayName} title={displayName}>
                {(close) => (
                  <ManageMember
                    member={member}
                    onEnded={(how) => {
                      close();
                      untick([member]);
                      setRemoved(how === "removed" ? member.contributor : undefined);
                    }}
                  />
                )}
              </DialogButton>
            </Row>
          );
        }}
      </PagedRows>
    </Card>
  );
}

const twoWeeks = 14 * 24 * 60 * 60 * 1000;
const urgency = (at: string) => (Date.parse(at) - Date.now() < twoWeeks ? "bad" : "neutral");

function Badges(member: Member) {
  const { contributor, heldRoles, expiresAt, restricted, restrictsAt, botStatus } = member;
  return (
    <div className="cluster badges">
      {heldRoles.map(({ role, expiresAt, byPass }) => (
        <Badge key={role.id} tone="info">
          {role.name}
          {byPass ? " by a pass" : expiresAt && ` until ${formatDate(expiresAt)}`}
        </Badge>
      ))}
      <Badge>{words(member.route)}</Badge>
      {contributor.__typename === "Organization" && <Badge>Organization</Badge>}
      {botStatus && (
        <>
          <Badge>Bot</Badge>
          {botStatus.active ? (
            <Badge tone="good">Active</Badge>
          ) : (
            <Badge tone="warn">Switched off</Badge>
          )}
        </>
      )}
      {member.external && <Badge tone="warn">External</Badge>}
      {restricted && <Badge tone="warn">Read-only</Badge>}
      {!restricted && restrictsAt && (
        <Badge tone={urgency(restrictsAt)}>Read-only from {formatDate(restrictsAt)}</Badge>
      )}
      {member.renewsAt && <Badge>Renews {formatDate(member.renewsAt)}</Badge>}
      {expiresAt && !member.renewsAt && (
        <Badge tone={urgency(expiresAt)}>Ends {formatDate(expiresAt)}</Badge>
      )}
    </div>
  );
}
