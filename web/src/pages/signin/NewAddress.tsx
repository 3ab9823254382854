import { useEffect } from "react";
import { useQuery } from "urql";
import { restartAt } from "../../api/session.ts";
import { useViewer } from "../../shell/viewer.tsx";
import { Card, Empty, Form, Loaded, Notice, Page } from "../../ui/index.ts";
import { keepProof, keptProof, proofPage } from "./keptProof.ts";
import {
  AccountName,
  DeadLink,
  linkQuery,
  type MailedLink,
  spendLink,
  useLinkCode,
} from "./link.tsx";
import { WaysIn } from "./WaysIn.tsx";

/** Where a new address is confirmed, once the account that asked for it has signed in. */
export function NewAddress() {
  const code = useLinkCode() || keptProof();
  const [result] = useQuery({ query: linkQuery, variables: { code } });
  return (
    <Page narrow title="Confirm your address">
      <Loaded result={result}>
        {({ signInLink: link }) => {
          if (link?.account?.isViewer && link.purpose === "CONFIRM_ADDRESS") {
            return <Finish code={code} email={link.email} />;
          }
          if (link?.purpose === "CONFIRM_ADDRESS") return <SignInFirst code={code} link={link} />;
          return <Card>{code ? <DeadLink /> : <OpenItAgain />}</Card>;
        }}
      </Loaded>
    </Page>
  );
}

function Finish({ code, email }: { code: string; email: string }) {
  async function confirm() {
    const returnTo = await spendLink(code);
    keepProof();
    restartAt(returnTo);
  }
  return (
    <Card>
      <Form submit="Continue" onSubmit={confirm}>
        <p className="prose">
          Your address will be <b>{email}</b>. If that is not your address, or you did not ask for
          this link, close this page.
        </p>
      </Form>
    </Card>
  );
}

function SignInFirst({ code, link: { email, account } }: { code: string; link: MailedLink }) {
  const me = useViewer();
  useEffect(() => keepProof(code), [code]);
  if (!account) return null;
  return (
    <>
      <Card>
        <p className="prose">
          This link makes <b>{email}</b> the address of <AccountName {...account} />. It signs
          nobody in. Sign in to the account that asked for it, and you come back here to finish.
        </p>
        {me && (
          <Notice tone="warn">
            This browser is signed in as {me.displayName} (@{me.nameID}), which is another account.
          </Notice>
        )}
        {!account.emailHint && (
          <Notice>
            That account has no verified address yet, so no link by mail can sign it in. Open this
            link in a browser where it is signed in.
          </Notice>
        )}
        <p className="hint">If you did not ask for this link, close this page.</p>
      </Card>
      <WaysIn returnTo={proofPage} newAddress={email} noMail={!account.emailHint} />
    </>
  );
}

function OpenItAgain() {
  return (
    <Empty icon="mail" title="Open the link again">
      To finish, open the link that was mailed to your new address, in this browser.
    </Empty>
  );
}
