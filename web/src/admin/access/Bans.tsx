import { type ReactNode, useState } from "react";
import { graphql, mutate, type PagedList, usePaged } from "../../api/index.ts";
import { BanForm } from "../../endings/Ban.tsx";
import type { AdminBanFragment as Ban } from "../../gql/graphql.ts";
import {
  Avatar,
  Card,
  ConfirmButton,
  DialogButton,
  Empty,
  LinkButton,
  Notice,
  PagedRows,
  Row,
  toast,
  When,
} from "../../ui/index.ts";
import { Name } from "../parts/Name.tsx";
import { type Choice, Picker } from "../parts/Picker.tsx";
import { findAny, findMembers, findOrganizations, findUsers } from "../parts/searches.ts";
import { adminPath, usePlace } from "../place.ts";

const bansQuery = graphql(`
  query AdminBans($id: ID!, $after: String) {
    community(id: $id) {
      bans(after: $after) { nodes { ...AdminBan } totalCount pageInfo { hasNextPage endCursor } }
    }
  }
  fragment AdminBan on Ban {
    id
    reason
    createdAt
    contributor { ...AdminName }
    community { id displayName }
    createdBy { displayName }
  }
`);
const inheritedQuery = graphql(`
  query AdminInheritedBans($id: ID!, $after: String) {
    community(id: $id) {
      inheritedBans(after: $after) {
        nodes { ...AdminBan } totalCount pageInfo { hasNextPage endCursor }
      }
    }
  }
`);
const unban = graphql(`mutation AdminUnban($input: MemberInput!) { unbanMember(input: $input) }`);

export function Bans() {
  const { id, parent, noun } = usePlace();
  const list = usePaged(bansQuery, { id }, (data) => data.community?.bans);
  const empty = (
    <Empty icon="check" title={parent ? `No ban was made in this ${noun}` : "Nobody is banned"}>
      You can ban anyone, member or not: from here, from their application or from their profile.
    </Empty>
  );
  return (
    <>
      <Card
        title="Bans"
        lead="A ban closes every way in, here and below. It also holds for a new account with the same address."
        actions={
          <DialogButton small label="Ban someone">
            {(close) => <ChooseAndBan close={close} />}
          </DialogButton>
        }
      >
        <BanRows list={list} empty={empty} />
      </Card>
      {parent && <InheritedBans />}
    </>
  );
}

function InheritedBans() {
  const { id, parent } = usePlace();
  const list = usePaged(inheritedQuery, { id }, (data) => data.community?.inheritedBans);
  const unlisted = [parent, parent?.parent]
    .filter((above) => !!above)
    .filter(({ authorization }) => !authorization.myPrivileges.includes("GRANT"));
  const empty = unlisted.length === 0 && <Empty icon="check" title="Nobody is banned above" />;
  return (
    <Card title="Bans from above" lead="They hold here too, and are lifted where they were made.">
      <BanRows list={list} empty={empty} />
      {unlisted.map(({ id, displayName }) => (
        <Notice key={id} tone="neutral">
          Any ban from {displayName} holds here. Only those who manage its members can list them.
        </Notice>
      ))}
    </Card>
  );
}

function BanRows({ list, empty }: { list: PagedList<Ban>; empty: ReactNode }) {
  const place = usePlace();
  return (
    <PagedRows list={list} empty={empty}>
      {(ban) => {
        const { contributor, community, reason, createdBy } = ban;
        const inherited = community.id !== place.id;
        return (
          <Row
            key={ban.id}
            before={<Avatar name={contributor.displayName} />}
            title={<Name of={contributor} />}
            detail={
              <>
                <p>
                  Banned {inherited && `from ${community.displayName} `}
                  <When at={ban.createdAt} />
                  {createdBy && ` by ${createdBy.displayName}`}
                </p>
                {reason && <p className="prose">“{reason}”</p>}
              </>
            }
          >
            {inherited ? (
              <LinkButton small href={adminPath(community.id, "bans")}>
                See it there
              </LinkButton>
            ) : (
              <Lift {...ban} />
            )}
          </Row>
        );
      }}
    </PagedRows>
  );
}

function Lift({ contributor, community }: Ban) {
  const input = { communityID: community.id, contributorID: contributor.id };
  return (
    <ConfirmButton
      small
      label="Lift ban"
      aria-label={`Lift ban on ${contributor.displayName}`}
      title={`Lift the ban on ${contributor.displayName}?`}
      onConfirm={async () => {
        await mutate(unban, { input });
        toast("The ban is lifted.");
      }}
    >
      They can then come in like anyone else, unless another ban keeps them out. Their old
      membership does not come back.
    </ConfirmButton>
  );
}

function ChooseAndBan({ close }: { close: () => void }) {
  const place = usePlace();
  const [who, setWho] = useState<Choice>();
  return (
    <BanForm who={who} from={place} onCancel={close} onBanned={close}>
      <Picker
        label="Who"
        hint="A member’s or an organization’s name, or anyone’s whole username."
        search={findAny(findMembers(place.id), findUsers, findOrganizations)}
        chosen={who ? [who] : []}
        onChange={(chosen) => setWho(chosen.at(-1))}
      />
    </BanForm>
  );
}
