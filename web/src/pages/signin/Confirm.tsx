import { useQuery } from "urql";
import { useLocationProperty } from "wouter/use-browser-location";
import { graphql } from "../../api/index.ts";
import { post, restartAt } from "../../api/session.ts";
import { Card, Empty, Form, LinkButton, Loaded, Page } from "../../ui/index.ts";

const linkQuery = graphql(`
  query SignInLink($code: String!) { signInLink(code: $code) { email } }
`);

/** Where a mailed link leads. Mail scanners open links, so only the button spends it. */
export function Confirm() {
  const code = useLocationProperty(() => location.hash.slice(1));
  const [result] = useQuery({ query: linkQuery, variables: { code } });

  async function confirm() {
    const response = await post("/auth/confirm", { code });
    restartAt((await response.json()).returnTo);
  }

  return (
    <Page narrow title={result.data?.signInLink === null ? "Sign-in link" : "Is this you?"}>
      <Card>
        <Loaded result={result}>
          {({ signInLink }) =>
            signInLink ? (
              <Form submit="Continue" onSubmit={confirm}>
                <p>
                  Continue as <b>{signInLink.email}</b>. If that is not your address, or you did not
                  ask for this link, close this page.
                </p>
              </Form>
            ) : (
              <Empty
                icon="clock"
                title="This link no longer works"
                action={
                  <LinkButton variant="primary" href="/sign-in">
                    Get a new link
                  </LinkButton>
                }
              >
                It has been used, or it has expired.
              </Empty>
            )
          }
        </Loaded>
      </Card>
    </Page>
  );
}
