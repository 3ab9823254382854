import { graphql, mutate, usePaged } from "../../api/index.ts";
import {
  Badge,
  Card,
  DialogButton,
  EditForm,
  Empty,
  Failure,
  Loading,
  PagedRows,
  Row,
  TextArea,
  toast,
  When,
} from "../../ui/index.ts";
import { usePlace } from "../place.ts";

const historyQuery = graphql(`
  query AdminRules($id: ID!, $after: String) {
    community(id: $id) {
      rulesHistory(first: 10, after: $after) {
        nodes { id version text publishedAt }
        totalCount
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);
const acceptancesQuery = graphql(`
  query AdminAcceptances($id: ID!, $after: String) {
    community(id: $id) {
      rules {
        acceptances(after: $after) {
          nodes { acceptedAt contributor { id displayName } acceptedBy { id displayName } }
          totalCount
          pageInfo { hasNextPage endCursor }
        }
      }
    }
  }
`);
const publishRules = graphql(`
  mutation AdminPublishRules($id: ID!, $text: String!, $replaces: ID) {
    publishCommunityRules(communityID: $id, text: $text, replaces: $replaces) { version }
  }
`);

export function Rules() {
  const place = usePlace();
  const history = usePaged(historyQuery, { id: place.id }, (data) => data.community?.rulesHistory);
  if (!history.nodes) return history.problem ? <Failure error={history.problem} /> : <Loading />;
  const [current] = history.nodes;
  return (
    <>
      <Card
        title="Rules"
        lead="Nobody becomes a member without accepting them. A new version removes nobody: members are asked to accept it."
      >
        <Editor current={current} />
      </Card>
      <Card title="Versions">
        <PagedRows list={history} empty={<Empty title="No rules published yet" />}>
          {({ id, version, text, publishedAt }) => (
            <Row
              key={id}
              title={`Version ${version}`}
              detail={
                <>
                  Published <When at={publishedAt} />
                </>
              }
            >
              {id === current?.id && <Badge tone="good">Current</Badge>}
              {id === current?.id && place.can("GRANT") && (
                <DialogButton small label="Who accepted">
                  {() => <Acceptances />}
                </DialogButton>
              )}
              <DialogButton
                small
                wide
                label="Read"
                aria-label={`Read version ${version}`}
                title={`Version ${version}`}
              >
                {() => <p className="prose">{text}</p>}
              </DialogButton>
            </Row>
          )}
        </PagedRows>
      </Card>
    </>
  );
}

function Editor({ current }: { current?: { id: string; version: number; text: string } }) {
  const { id } = usePlace();
  return (
    <EditForm
      name="rules"
      submit={`Publish version ${(current?.version ?? 0) + 1}`}
      saved={{ text: current?.text ?? "" }}
      read={({ text }) => ({ text: text("text") })}
      parts={{ text: "Text of the rules" }}
      onSave={async ({ text = "" }) => {
        // Before there are any rules, the community's ID stands for their version.
        const data = await mutate(publishRules, { id, text, replaces: current?.id ?? id });
        toast(`Version ${data.publishCommunityRules.version} is published.`);
      }}
    >
      {(shown) => (
        <TextArea
          label="Text of the rules"
          name="text"
          rows={10}
          required
          maxLength={100_000}
          defaultValue={shown.text}
        />
      )}
    </EditForm>
  );
}

function Acceptances() {
  const { id } = usePlace();
  const list = usePaged(acceptancesQuery, { id }, (data) => data.community?.rules?.acceptances);
  return (
    <PagedRows
      list={list}
      empty={<Empty icon="people" title="Nobody has accepted this version yet" />}
    >
      {({ contributor, acceptedBy, acceptedAt }) => (
        <Row
          key={contributor.id}
          title={contributor.displayName}
          detail={
            <>
              Accepted <When at={acceptedAt} />
              {acceptedBy && acceptedBy.id !== contributor.id && ` by ${acceptedBy.displayName}`}
            </>
          }
        />
      )}
    </PagedRows>
  );
}
