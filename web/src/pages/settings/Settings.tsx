import type { Viewer } from "../../shell/viewer.tsx";
import { Card, NotFound, Page, Tabs } from "../../ui/index.ts";
import { MembershipList } from "../MembershipList.tsx";
import { MyResources } from "../resources/MyResources.tsx";
import { Account } from "./Account.tsx";
import { Bots } from "./Bots.tsx";
import { Passes } from "./Passes.tsx";
import { SignIns } from "./SignIns.tsx";
import { Tokens } from "./Tokens.tsx";

export function Settings({ me, tab }: { me: Viewer; tab?: string }) {
  const parts = [
    { label: "Account", body: <Account /> },
    {
      path: "memberships",
      label: "Memberships",
      body: (
        <Card title="Your memberships">
          <MembershipList leavable userID={me.id} />
        </Card>
      ),
    },
    { path: "passes", label: "Passes", body: <Passes /> },
    { path: "resources", label: "Resources", body: <MyResources /> },
    { path: "sign-ins", label: "Sign-ins", body: <SignIns /> },
    { path: "tokens", label: "Tokens", body: <Tokens userID={me.id} /> },
    { path: "bots", label: "Bots", body: <Bots /> },
  ];
  const part = parts.find(({ path }) => path === tab);
  if (!part) return <NotFound />;
  return (
    <Page title="Settings">
      <div className="with-side">
        <Tabs
          side
          label="Settings"
          tabs={parts.map(({ path, label }) => ({
            href: path ? `/settings/${path}` : "/settings",
            label,
          }))}
        />
        <div className="stack">{part.body}</div>
      </div>
    </Page>
  );
}
