import { useState } from "react";
import { useQuery } from "urql";
import { Redirect } from "wouter";
import { restartAt } from "../../api/session.ts";
import { signInPath, useViewer } from "../../shell/viewer.tsx";
import { Card, Form, LinkButton, Loaded, Notice, Page } from "../../ui/index.ts";
import { proofPage } from "./keptProof.ts";
import {
  AccountName,
  DeadLink,
  linkQuery,
  type MailedLink,
  spendLink,
  useLinkCode,
} from "./link.tsx";
import { type Restored, Undo, Undone } from "./Undo.tsx";

const titles = {
  SIGN_IN: "Is this you?",
  CONFIRM_CONNECTION: "Sign in through your company?",
  RESTORE_ADDRESS: "Undo the change of address",
};

/** Where a mailed link leads. Mail scanners open links, so only the button spends it. */
export function Confirm() {
  const code = useLinkCode();
  const [result] = useQuery({ query: linkQuery, variables: { code } });
  const [restored, setRestored] = useState<Restored>();
  const purpose = result.data?.signInLink?.purpose;

  // The link is spent by now, so a reload of the page's data would call it dead.
  if (restored) {
    return (
      <Page narrow title={titles.RESTORE_ADDRESS}>
        <Card>
          <Undone {...restored} />
        </Card>
      </Page>
    );
  }
  if (purpose === "CONFIRM_ADDRESS") return <Redirect replace to={`${proofPage}#${code}`} />;

  return (
    <Page narrow title={purpose ? titles[purpose] : "Your link"}>
      <Card>
        <Loaded result={result}>
          {({ signInLink: link }) => {
            if (!link) return <DeadLink />;
            if (link.purpose === "SIGN_IN") return <Continue code={code} link={link} />;
            if (link.purpose === "CONFIRM_CONNECTION") return <Connect code={code} link={link} />;
            return <Undo code={code} email={link.email} onDone={setRestored} />;
          }}
        </Loaded>
      </Card>
    </Page>
  );
}

function Continue(props: { code: string; link: MailedLink }) {
  const { email, account } = props.link;
  const me = useViewer();
  async function signIn() {
    restartAt(await spendLink(props.code));
  }
  return (
    <Form
      submit={account ? "Make a new account" : "Continue"}
      danger={!!account}
      onSubmit={signIn}
      actions={
        account && <LinkButton href={signInPath(proofPage)}>Sign in to that account</LinkButton>
      }
    >
      <p className="prose">
        Continue as <b>{email}</b>. If that is not your address, or you did not ask for this link,
        close this page.
      </p>
      {account && (
        <Notice tone="warn">
          This address is waiting to be confirmed by <AccountName {...account} />. If that is you,
          sign in to it: going on here makes a second, empty account.
        </Notice>
      )}
      {me && me.email !== email && (
        <Notice tone="warn">This browser is signed in as {me.displayName} now.</Notice>
      )}
    </Form>
  );
}

function Connect({ code, link }: { code: string; link: MailedLink }) {
  return (
    <Form
      submit="Confirm"
      onSubmit={async () => restartAt(await spendLink(code))}
      actions={<LinkButton href="/">Not now</LinkButton>}
    >
      <p className="prose">
        From now on, <b>{link.provider}</b> can sign in to your account, <b>{link.email}</b>.
        Whoever runs it can then reach all that you have here, in every community.
      </p>
      <p className="hint">
        If that is not your company’s, or you have not just signed in there, close this page.
      </p>
    </Form>
  );
}
