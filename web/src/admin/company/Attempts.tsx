import { useEffect, useState } from "react";
import { graphql, refresh, usePaged } from "../../api/index.ts";
import type { AttemptKind } from "../../gql/graphql.ts";
import { Badge, Button, Card, Checkbox, Empty, PagedRows, Row, When } from "../../ui/index.ts";
import { usePlace } from "../place.ts";

const attemptsQuery = graphql(`
  query AdminAttempts($id: ID!, $kind: AttemptKind!, $onlyFailed: Boolean!, $after: String) {
    organization(id: $id) { attempts(kind: $kind, onlyFailed: $onlyFailed, first: 15, after: $after) {
      nodes { id at what email failed outcome } totalCount pageInfo { hasNextPage endCursor }
    } }
  }
`);

/** The server saves attempts each second, so the one that led to this page may not be there at first. */
const savedWithin = 2000;

export function Attempts({ kind, title }: { kind: AttemptKind; title: string }) {
  const [onlyFailed, setOnlyFailed] = useState(false);
  const variables = { id: usePlace().id, kind, onlyFailed };
  const list = usePaged(attemptsQuery, variables, (data) => data.organization?.attempts);
  useEffect(() => {
    const timer = setTimeout(refresh, savedWithin);
    return () => clearTimeout(timer);
  }, []);
  return (
    <Card
      title={title}
      lead="The last 100 that failed, and the last 100 that did not."
      actions={
        <Button small onClick={refresh}>
          Look again
        </Button>
      }
    >
      <Checkbox
        role="switch"
        label="Only failures"
        checked={onlyFailed}
        onChange={({ target }) => setOnlyFailed(target.checked)}
      />
      <PagedRows
        list={list}
        empty={<Empty icon="clock" title={onlyFailed ? "No failures" : "None yet"} />}
      >
        {({ id, at, what, email, failed, outcome }) => (
          <Row
            key={id}
            title={
              <>
                {email ?? (kind === "SCIM" ? "A call" : "Someone")}{" "}
                <Badge tone={failed ? "bad" : "good"}>{failed ? "Failed" : "Worked"}</Badge>
              </>
            }
            detail={
              <>
                <p>
                  <code>{what}</code>, <When at={at} />
                </p>
                {kind === "SCIM" ? <code>{outcome}</code> : outcome}
              </>
            }
          />
        )}
      </PagedRows>
    </Card>
  );
}
