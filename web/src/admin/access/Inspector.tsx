import { useState } from "react";
import { useQuery } from "urql";
import { useSearchParams } from "wouter";
import { ask, graphql, usePaged } from "../../api/index.ts";
import {
  Avatar,
  Badge,
  Card,
  DialogButton,
  Empty,
  Failure,
  Form,
  Loaded,
  Notice,
  Options,
  PagedRows,
  Row,
  Select,
  TextField,
} from "../../ui/index.ts";
import { actionWords, privileges } from "../parts/actions.ts";
import { Name } from "../parts/Name.tsx";
import { Reasons } from "../parts/Reasons.tsx";
import { usePlace } from "../place.ts";

const actionsQuery = graphql(`
  query AdminActions($id: ID!) { community(id: $id) { authorization { myActions } } }
`);
const whoCanQuery = graphql(`
  query AdminWhoCan($id: ID!, $action: String!, $after: String) {
    whoCan(communityID: $id, action: $action, first: 20, after: $after) {
      nodes { ...AdminName }
      totalCount
      pageInfo { hasNextPage endCursor }
    }
  }
`);
const audienceQuery = graphql(`
  query AdminAudience($id: ID!, $action: String!) { audience(communityID: $id, action: $action) }
`);
const contextQuery = graphql(`
  query AdminUserContext($id: ID!, $user: String!) {
    userContext(communityID: $id, user: $user) {
      user { id displayName }
      roles { name }
      policies { name }
      permittedActions
    }
  }
`);
const explainQuery = graphql(`
  query AdminExplain($input: PermissionQuestion!) {
    explainPermission(input: $input) { allowed reasons { effect text } }
  }
`);

export function Inspector() {
  const [params, setParams] = useSearchParams();
  const user = params.get("user");
  const [typed, setTyped] = useState<string>();
  const { id } = usePlace();
  const [{ data }] = useQuery({ query: actionsQuery, variables: { id } });
  const actions = [
    ...new Set([...privileges, ...(data?.community?.authorization.myActions ?? [])]),
  ];
  const whom = typed ?? user;
  return (
    <>
      <Card title="What can someone do?" lead="Every answer comes with its reasons.">
        <div className="inline-form">
          <Form
            submit="Inspect"
            onSubmit={async (values) => {
              // Asked here first, so that a refusal stands beside its field.
              await ask(contextQuery, { id, user: values.text("user") });
              // An address stays out of the browser's history.
              setTyped(values.text("user"));
              setParams({}, { replace: true });
            }}
          >
            <TextField
              label="Email address or username"
              name="user"
              required
              autoCapitalize="none"
            />
          </Form>
        </div>
        {whom && <Person key={whom} user={whom} actions={actions} />}
      </Card>
      <WhoCan actions={actions} />
    </>
  );
}

function Person({ user, actions }: { user: string; actions: string[] }) {
  const [result] = useQuery({ query: contextQuery, variables: { id: usePlace().id, user } });
  if (result.error) return <Failure error={result.error} />;
  const names = (items: { name: string }[]) => items.map(({ name }) => name).join(", ") || "none";
  return (
    <Loaded result={result}>
      {({ userContext: { user, roles, policies, permittedActions } }) => (
        <>
          <div className="cluster">
            <Avatar name={user.displayName} />
            <div className="grow">
              <h3>{user.displayName}</h3>
              <p className="hint">
                Roles: {names(roles)} · Policies: {names(policies)}
              </p>
            </div>
          </div>
          <ul className="rows compact">
            {[...new Set([...actions, ...permittedActions])].map((action) => (
              <li key={action} className="row">
                <span className="grow">{actionWords(action)}</span>
                {permittedActions.includes(action) ? (
                  <Badge tone="good">Yes</Badge>
                ) : (
                  <Badge>No</Badge>
                )}
                <Why user={user} action={action} />
              </li>
            ))}
          </ul>
        </>
      )}
    </Loaded>
  );
}

function WhoCan({ actions }: { actions: string[] }) {
  const { id } = usePlace();
  const [action, setAction] = useState("READ");
  const list = usePaged(whoCanQuery, { id, action }, (data) => data.whoCan);
  const [{ data }] = useQuery({ query: audienceQuery, variables: { id, action } });
  return (
    <Card title="Who can?" lead="Everyone who may do one thing here.">
      <Select label="Action" value={action} onChange={({ target }) => setAction(target.value)}>
        <Options of={actions.map((name) => [name, actionWords(name)])} />
      </Select>
      {data?.audience && <Notice>Besides those listed: {data.audience}.</Notice>}
      <PagedRows compact list={list} empty={<Empty icon="people" title="Nobody to list" />}>
        {(one) => (
          <Row
            key={one.id}
            before={<Avatar size="small" name={one.displayName} />}
            title={<Name of={one} />}
          >
            {one.__typename === "User" && <Why user={one} action={action} />}
          </Row>
        )}
      </PagedRows>
    </Card>
  );
}

interface Question {
  user: { id: string; displayName: string };
  action: string;
}

function Why(question: Question) {
  const title = `${question.user.displayName}: ${actionWords(question.action)}`;
  return (
    <DialogButton small variant="quiet" label="Why?" aria-label={`Why? ${title}`} title={title}>
      {() => <Explanation {...question} />}
    </DialogButton>
  );
}

function Explanation({ user, action }: Question) {
  const input = { communityID: usePlace().id, user: user.id, action };
  const [result] = useQuery({ query: explainQuery, variables: { input } });
  return (
    <Loaded result={result}>
      {({ explainPermission: { allowed, reasons } }) => (
        <>
          <Notice tone={allowed ? "good" : "warn"}>{allowed ? "Allowed." : "Not allowed."}</Notice>
          <Reasons reasons={reasons} />
        </>
      )}
    </Loaded>
  );
}
