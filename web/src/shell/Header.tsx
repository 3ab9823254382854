import { type ReactNode, useRef } from "react";
import { Link, useLocation } from "wouter";
import { actingAsAdmin, toggleAdmin } from "../api/client.ts";
import { signOut, signOutEverywhere } from "../api/session.ts";
import logo from "../icon.svg";
import { Avatar, Button, Icon, type IconName, LinkButton } from "../ui/index.ts";
import { signInPath, useViewer, type Viewer } from "./viewer.tsx";

export function Header() {
  const me = useViewer();
  const [path] = useLocation();
  const unread = me?.unreadNotificationCount;
  return (
    <header className="top">
      <div className="top-bar">
        <Link href="/" className="brand">
          <img src={logo} alt="" width={28} height={28} />
          Kith
        </Link>
        {me && (
          <nav aria-label="Main">
            <Place href="/" icon="home" current={path === "/"}>
              Home
            </Place>
            <Place href="/explore" icon="compass" current={path.startsWith("/explore")}>
              Explore
            </Place>
            <Place href="/feed" icon="bell" current={path === "/feed"}>
              Feed
              {!!unread && (
                <span className="count">
                  {unread > 99 ? "99+" : unread}
                  <span className="visually-hidden"> unread</span>
                </span>
              )}
            </Place>
          </nav>
        )}
        {me && <AccountMenu me={me} />}
        {!me && !path.startsWith("/sign-in") && (
          <LinkButton href={signInPath()}>Sign in</LinkButton>
        )}
      </div>
      {me && actingAsAdmin && (
        <p className="acting warn">
          You are acting as platform admin, and the audit log says so.
          <Button small onClick={toggleAdmin}>
            Stop
          </Button>
        </p>
      )}
    </header>
  );
}

function Place(props: { href: string; icon: IconName; current: boolean; children: ReactNode }) {
  return (
    <Link href={props.href} aria-current={props.current ? "page" : undefined}>
      <Icon name={props.icon} />
      {props.children}
    </Link>
  );
}

function AccountMenu({ me }: { me: Viewer }) {
  const menu = useRef<HTMLDivElement>(null);
  const close = () => menu.current?.hidePopover();
  return (
    <>
      <button type="button" className="account" popoverTarget="account" aria-label="Your account">
        <Avatar name={me.displayName} />
      </button>
      <div ref={menu} id="account" popover="auto" className="menu">
        <p>
          <strong>{me.displayName}</strong>
          <span className="hint">{me.email}</span>
        </p>
        <Link href={`/u/${me.id}`} onClick={close}>
          <Icon name="person" />
          Your profile
        </Link>
        <Link href="/settings" onClick={close}>
          <Icon name="settings" />
          Settings
        </Link>
        <a href="/playground">
          <Icon name="box" />
          API playground
        </a>
        {actingAsAdmin && (
          <Link href="/users" onClick={close}>
            <Icon name="people" />
            Users
          </Link>
        )}
        {actingAsAdmin && (
          <Link href="/services" onClick={close}>
            <Icon name="key" />
            Service accounts
          </Link>
        )}
        {actingAsAdmin && (
          <Link href="/connections" onClick={close}>
            <Icon name="lock" />
            Companies’ sign-in
          </Link>
        )}
        {me.isPlatformAdmin && !actingAsAdmin && (
          <Button icon="key" onClick={toggleAdmin}>
            Act as platform admin
          </Button>
        )}
        <Button icon="back" onClick={signOut}>
          Sign out
        </Button>
        {me.signOutProvider && (
          <Button icon="back" onClick={signOutEverywhere}>
            Sign out of {me.signOutProvider} too
          </Button>
        )}
      </div>
    </>
  );
}
