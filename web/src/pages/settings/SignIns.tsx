import { useQuery } from "urql";
import { graphql, mutate, usePaged } from "../../api/index.ts";
import { signOut } from "../../api/session.ts";
import { useViewer } from "../../shell/viewer.tsx";
import { Badge, Button, Card, ConfirmButton, Empty, PagedRows, Row } from "../../ui/index.ts";
import { companyQuery, startPath } from "../signin/company.ts";
import { Lifetime, revokeToken } from "./Tokens.tsx";

const signInsQuery = graphql(`
  query SignIns($after: String) {
    me { signIns(first: 30, after: $after) {
      nodes { id name createdAt expiresAt lastUsedAt isCurrent } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

export function SignIns() {
  const list = usePaged(signInsQuery, {}, (data) => data.me?.signIns);
  return (
    <Card
      title="Where you are signed in"
      lead="End any that you do not know."
      actions={<ThroughCompany />}
    >
      <PagedRows list={list} empty={<Empty icon="key" title="No sign-ins" />}>
        {({ id, name, isCurrent, ...times }) => (
          <Row key={id} title={name} detail={<Lifetime {...times} />}>
            {isCurrent && <Badge tone="good">This browser</Badge>}
            {isCurrent ? (
              <Button small onClick={signOut}>
                Sign out
              </Button>
            ) : (
              <ConfirmButton
                small
                label="End"
                title={`End the sign-in of ${name}?`}
                confirm="End the sign-in"
                onConfirm={() => mutate(revokeToken, { id })}
              >
                That browser is signed out at once. Any token that was made in it goes on working,
                until you revoke it under Tokens.
              </ConfirmButton>
            )}
          </Row>
        )}
      </PagedRows>
    </Card>
  );
}

/** Lets someone who is signed in confirm their company's provider, with no mail. */
function ThroughCompany() {
  const me = useViewer();
  const email = me?.email ?? "";
  const [{ data }] = useQuery({ query: companyQuery, variables: { email }, pause: !email });
  if (!data?.signInCompany || me?.isPlatformAdmin) return null;
  return (
    <a className="button plain" href={startPath(data.signInCompany, email, location.pathname)}>
      Sign in through your company
    </a>
  );
}
