import type { ComponentType } from "react";
import { useQuery } from "urql";
import { Redirect, useRoute } from "wouter";
import { graphql } from "../api/index.ts";
import { useLivePrivileges } from "../shell/live.ts";
import { Badge, Card, Empty, GroupedTabs, Loaded, NotFound, Page } from "../ui/index.ts";
import { Bans } from "./access/Bans.tsx";
import { Inspector } from "./access/Inspector.tsx";
import { Policies } from "./access/Policies.tsx";
import { Roles } from "./access/Roles.tsx";
import { Audit } from "./activity/Audit.tsx";
import { Webhooks } from "./activity/Webhooks.tsx";
import { Admission } from "./admission/Admission.tsx";
import { CompanySignIn } from "./company/CompanySignIn.tsx";
import { Directory } from "./company/Directory.tsx";
import { useLiveEvents } from "./live.ts";
import { Passes } from "./passes/Passes.tsx";
import { Applications } from "./people/Applications.tsx";
import { Invitations } from "./people/Invitations.tsx";
import { Members } from "./people/Members.tsx";
import { Sync } from "./people/Sync.tsx";
import {
  adminPath,
  ownerPosition,
  type Place,
  PlaceContext,
  placeQuery,
  toPlace,
} from "./place.ts";
import { RootServices } from "./services/OfRoot.tsx";
import { ApplicationForm } from "./settings/ApplicationForm.tsx";
import { Children, childKinds } from "./settings/Children.tsx";
import { General } from "./settings/General.tsx";
import { Preferences } from "./settings/Preferences.tsx";
import { Rules } from "./settings/Rules.tsx";
import "./admin.css";

type Section = [path: string, label: string, page: ComponentType, shown: boolean];

/** The pages that the viewer's privileges open, by group. A new admin page is one more line here. */
function sections({ can, kind, parent, position }: Place): [title: string, pages: Section[]][] {
  const child = childKinds[kind];
  const groups: Record<string, Section[]> = {
    People: [
      ["members", "Members", Members, can("GRANT")],
      ["requests", "Applications", Applications, can("GRANT")],
      ["invitations", "Invitations", Invitations, can("GRANT") || can("COMMUNITY_INVITE")],
      ["sync", "Sync from a file", Sync, can("GRANT")],
      ["bans", "Bans", Bans, can("GRANT")],
    ],
    "Ways in": [
      ["admission", "Admission", Admission, can("UPDATE") || can("COMMUNITY_INVITE")],
      ["passes", "Passes", Passes, can("UPDATE") || can("GRANT")],
      ["company", "Company sign-in", CompanySignIn, kind === "ORGANIZATION" && can("UPDATE")],
      ["directory", "Directory", Directory, kind === "ORGANIZATION" && can("UPDATE")],
      ["form", "Application form", ApplicationForm, can("UPDATE")],
      ["rules", "Rules", Rules, can("UPDATE")],
    ],
    Access: [
      ["preferences", "Membership and visibility", Preferences, kind === "HUB" && can("UPDATE")],
      ["roles", "Roles", Roles, !parent && can("MANAGE_ROLES")],
      ["policies", "Policies", Policies, can("MANAGE_ROLES") && can("UPDATE")],
      ["inspector", "Access inspector", Inspector, can("GRANT")],
    ],
    Settings: [
      ["general", "General", General, can("UPDATE") || can("DELETE")],
      ["inside", child?.title ?? "", Children, !!child && (can("CREATE") || can("UPDATE"))],
      ["services", "Service accounts", RootServices, !parent && position >= ownerPosition],
    ],
    Activity: [
      ["audit", "Audit log", Audit, can("UPDATE")],
      ["webhooks", "Webhooks", Webhooks, can("UPDATE")],
    ],
  };
  return Object.entries(groups).map(([title, all]) => [
    title,
    all.filter(([, , , shown]) => shown),
  ]);
}

const waitingQuery = graphql(`
  query AdminWaiting($id: ID!) {
    community(id: $id) { applications(status: OPEN, first: 1) { totalCount } }
  }
`);

export default function CommunityAdmin({ id }: { id: string }) {
  const [result] = useQuery({ query: placeQuery, variables: { id } });
  return (
    <Loaded result={result}>
      {({ community }) =>
        community ? <Manage key={community.id} place={toPlace(community)} /> : <NotFound />
      }
    </Loaded>
  );
}

function Manage({ place }: { place: Place }) {
  const { id } = place;
  const [, route] = useRoute<{ id: string; page?: string }>("/c/:id/admin/:page?/*?");
  const [waiting] = useQuery({
    query: waitingQuery,
    variables: { id },
    pause: !place.can("GRANT"),
  });
  useLivePrivileges(id, place.authorization.myPrivileges);
  useLiveEvents(place);
  const grouped = sections(place);
  const shown = grouped.flatMap(([, pages]) => pages);
  const Current = shown.find(([path]) => path === route?.page)?.[2];
  const start = shown.find(([path]) => path === "general") ?? shown[0];
  // While another community's answer is on its way, this one's is still here.
  if (!Current && start && route?.id === id) {
    return <Redirect replace to={adminPath(id, start[0])} />;
  }

  const groups = grouped.map(([title, pages]) => ({
    title,
    tabs: pages.map(([path, label]) => ({
      href: adminPath(id, path),
      label,
      count: path === "requests" ? waiting.data?.community?.applications?.totalCount : undefined,
    })),
  }));
  return (
    <Page
      title={`Manage ${place.displayName}`}
      back={{ href: `/c/${id}`, label: `Back to the ${place.noun}` }}
      actions={place.archived && <Badge tone="warn">Archived, and so read-only</Badge>}
    >
      {Current ? (
        <div className="with-side">
          <GroupedTabs label="Admin pages" groups={groups} />
          <div className="stack">
            <PlaceContext value={place}>
              <Current />
            </PlaceContext>
          </div>
        </div>
      ) : (
        <Card>
          <Empty icon="lock" title="Nothing for you to manage here">
            These pages are for the admins of this {place.noun}.
          </Empty>
        </Card>
      )}
    </Page>
  );
}
