import { lazy } from "react";
import { Route, Switch } from "wouter";
import { CommunityPage } from "../pages/community/CommunityPage.tsx";
import { Explore } from "../pages/Explore.tsx";
import { Feed } from "../pages/Feed.tsx";
import { Gate, GateFailed } from "../pages/Gate.tsx";
import { Home } from "../pages/Home.tsx";
import { Invite } from "../pages/Invite.tsx";
import { NewGroup } from "../pages/NewGroup.tsx";
import { Profile } from "../pages/Profile.tsx";
import { Settings } from "../pages/settings/Settings.tsx";
import { Confirm } from "../pages/signin/Confirm.tsx";
import { proofPage } from "../pages/signin/keptProof.ts";
import { NewAddress } from "../pages/signin/NewAddress.tsx";
import { SignIn } from "../pages/signin/SignIn.tsx";
import { NotFound } from "../ui/index.ts";
import { SignedIn } from "./viewer.tsx";

const CommunityAdmin = lazy(() => import("../admin/CommunityAdmin.tsx"));
const Approvals = lazy(() => import("../admin/company/Approvals.tsx"));
const Create = lazy(() => import("../admin/Create.tsx"));
const Services = lazy(() => import("../admin/services/OfInstallation.tsx"));
const Users = lazy(() => import("../admin/users/Users.tsx"));

/** A new first segment must also be listed in client.go, or the server will not serve it. */
export function Routes() {
  return (
    <Switch>
      <Route path="/" component={Home} />
      <Route path="/explore/:kind?">{({ kind }) => <Explore kind={kind} />}</Route>
      <Route path="/sign-in" component={SignIn} />
      <Route path="/sign-in/confirm" component={Confirm} />
      <Route path="/sign-in/undo" component={Confirm} />
      <Route path={proofPage} component={NewAddress} />
      <Route path="/invite/:code">{({ code }) => <Invite code={code} />}</Route>
      <Route path="/gate/" component={GateFailed} />
      <Route path="/gate/:community" component={Gate} />
      <Route path="/c/:id/admin/*?">
        {({ id }) => (
          <SignedIn>
            <CommunityAdmin key={id} id={id} />
          </SignedIn>
        )}
      </Route>
      <Route path="/c/:id/:tab?">
        {({ id, tab }) => <CommunityPage key={id} id={id} tab={tab} />}
      </Route>
      <Route path="/feed">
        <SignedIn>
          <Feed />
        </SignedIn>
      </Route>
      <Route path="/u/:id">
        {({ id }) => (
          <SignedIn>
            <Profile key={id} id={id} />
          </SignedIn>
        )}
      </Route>
      <Route path="/settings/:tab?">
        {({ tab }) => <SignedIn>{(me) => <Settings me={me} tab={tab} />}</SignedIn>}
      </Route>
      <Route path="/new/:kind">
        {({ kind }) => (
          <SignedIn>{kind === "group" ? <NewGroup /> : <Create key={kind} kind={kind} />}</SignedIn>
        )}
      </Route>
      <Route path="/users">
        <SignedIn>
          <Users />
        </SignedIn>
      </Route>
      <Route path="/services">
        <SignedIn>
          <Services />
        </SignedIn>
      </Route>
      <Route path="/connections">
        <SignedIn>
          <Approvals />
        </SignedIn>
      </Route>
      <Route>
        <NotFound />
      </Route>
    </Switch>
  );
}
