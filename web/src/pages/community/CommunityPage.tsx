import { Fragment } from "react";
import { useQuery } from "urql";
import { Link, Redirect } from "wouter";
import { useLivePrivileges } from "../../shell/live.ts";
import { signInPath, useViewer } from "../../shell/viewer.tsx";
import { Card, Icon, LinkButton, Loaded, NotFound, Tabs, words } from "../../ui/index.ts";
import { Traits } from "../CommunityTile.tsx";
import { SharedResources } from "../resources/SharedResources.tsx";
import { Hero } from "./Hero.tsx";
import { Members } from "./Members.tsx";
import { Overview } from "./Overview.tsx";
import { communityQuery, type Place, toPlace } from "./place.ts";
import { OtherAddress } from "./requests.tsx";
import { RulesText } from "./rules.tsx";
import { Standing } from "./Standing.tsx";

const managing = ["UPDATE", "GRANT", "COMMUNITY_INVITE", "MANAGE_ROLES"] as const;

export function CommunityPage({ id, tab = "" }: { id: string; tab?: string }) {
  const me = useViewer();
  const [result] = useQuery({ query: communityQuery, variables: { id } });
  return (
    <Loaded result={result}>
      {({ community }) => {
        if (!community) {
          // Someone who follows a mailed link may be able to see it once signed in.
          if (!me) return <Redirect replace to={signInPath()} />;
          return (
            <NotFound>
              <Card title="Looking for an invitation?">
                <OtherAddress me={me} />
              </Card>
            </NotFound>
          );
        }
        return <Community place={toPlace(community)} tab={tab} />;
      }}
    </Loaded>
  );
}

function Community({ place, tab }: { place: Place; tab: string }) {
  const me = useViewer();
  useLivePrivileges(place.id, place.authorization.myPrivileges);
  const inside = me !== null && place.can("READ");
  const home = `/c/${place.id}`;

  const parts = [
    { path: "", label: "Overview", body: <Overview place={place} inside={inside} /> },
    inside && { path: "members", label: "Members", body: <Members id={place.id} /> },
    inside && { path: "resources", label: "Resources", body: <SharedResources place={place} /> },
    place.rules && {
      path: "rules",
      label: "Rules",
      body: (
        <Card>
          <RulesText rules={place.rules} />
        </Card>
      ),
    },
  ].filter((part) => !!part);
  const part = parts.find(({ path }) => path === tab);
  if (!part) return <Redirect replace to={home} />;

  return (
    <div className="page">
      <Hero
        subject={place}
        above={<Lineage place={place} />}
        corner={
          managing.some(place.can) && (
            <LinkButton icon="settings" href={`${home}/admin`}>
              Manage
            </LinkButton>
          )
        }
      >
        <Standing place={place} />
      </Hero>
      {parts.length > 1 && (
        <Tabs
          label="Community"
          tabs={parts.map(({ path, label }) => ({ href: path ? `${home}/${path}` : home, label }))}
        />
      )}
      {part.body}
    </div>
  );
}

function Lineage({ place }: { place: Place }) {
  const { parent, group } = place;
  const above = [parent?.parent, parent].filter((community) => !!community);
  return (
    <>
      {above.map(({ id, displayName }) => (
        <Fragment key={id}>
          <Link href={`/c/${id}`}>{displayName}</Link>
          <Icon name="next" />
        </Fragment>
      ))}
      <span>
        {words(place.kind)}
        {group && ` · ${group.type} · run by ${group.owner.displayName}`}
      </span>
      <Traits community={place} />
    </>
  );
}
