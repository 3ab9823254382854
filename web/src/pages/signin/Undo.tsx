import { restartAt } from "../../api/session.ts";
import { Button, Form, Notice } from "../../ui/index.ts";
import { spendLink } from "./link.tsx";

/** An address that is its account's again, and the path at which to sign in with it. */
export interface Restored {
  email: string;
  returnTo: string;
}

interface UndoProps {
  code: string;
  email: string;
  onDone: (restored: Restored) => void;
}

/** What the link that is mailed to an account's old address offers. */
export function Undo({ code, email, onDone }: UndoProps) {
  async function undo() {
    onDone({ email, returnTo: await spendLink(code) });
  }

  return (
    <Form submit="Undo the change" onSubmit={undo}>
      <p>
        Your account’s address was changed, and this makes it <b>{email}</b> again. If you wanted
        the change, close this page.
      </p>
      <Notice tone="warn">
        Every sign-in and token of the account and of its bots ends, in case someone else holds one.
      </Notice>
    </Form>
  );
}

export function Undone({ email, returnTo }: Restored) {
  return (
    <div className="stack">
      <p role="status">
        Your address is <b>{email}</b> again, and the account is signed out everywhere. Sign in,
        then check its memberships, bots and webhooks.
      </p>
      <Button variant="primary" onClick={() => restartAt(returnTo)}>
        Sign in
      </Button>
    </div>
  );
}
