import { graphql, mutate } from "../../api/index.ts";
import type { OwedRulesFragment } from "../../gql/graphql.ts";
import { Checkbox, DialogButton, Form, formatDate, Notice } from "../../ui/index.ts";

graphql(`
  fragment OwedRules on CommunityRules { id version text publishedAt community { displayName } }
`);

export const owedQuery = graphql(`
  query RulesOwedBy($id: ID!, $contributorID: ID!) {
    community(id: $id) { rulesToAccept(contributorID: $contributorID) { ...OwedRules } }
  }
`);

const acceptRules = graphql(`
  mutation AcceptRules($rulesID: ID!, $contributorID: ID) {
    acceptCommunityRules(rulesID: $rulesID, contributorID: $contributorID) { id }
  }
`);

export function RulesText({ rules }: { rules: OwedRulesFragment }) {
  return (
    <div className="stack tight">
      <p className="prose">{rules.text}</p>
      <p className="hint">
        Version {rules.version}, of {formatDate(rules.publishedAt)}
      </p>
    </div>
  );
}

/**
 * Each set of rules with a box that must be ticked. The form's `acceptRules` are the IDs ticked, so
 * a version published meanwhile comes with an empty box.
 */
export function RulesToTick({
  rules,
  onBehalfOf,
}: {
  rules: OwedRulesFragment[];
  onBehalfOf?: string;
}) {
  return rules.map((set) => (
    <fieldset key={set.id} className="stack tight">
      <legend>Rules of {set.community.displayName}</legend>
      <div className="rules">
        <RulesText rules={set} />
      </div>
      <Checkbox
        required
        name="acceptRules"
        value={set.id}
        label={`I accept these rules${onBehalfOf ? ` on behalf of ${onBehalfOf}` : ""}`}
      />
    </fieldset>
  ));
}

/** Tells a member of rules published since they joined. */
export function NewRules(props: {
  rules: OwedRulesFragment[];
  actor?: { id: string; displayName: string };
}) {
  const { rules, actor } = props;
  const review = (
    <DialogButton small label="Read the new rules">
      {(close) => (
        <Form
          submit="Accept"
          onCancel={close}
          onSubmit={async (values) => {
            for (const rulesID of values.all("acceptRules")) {
              await mutate(acceptRules, { rulesID, contributorID: actor?.id });
            }
            close();
          }}
        >
          <RulesToTick rules={rules} onBehalfOf={actor?.displayName} />
        </Form>
      )}
    </DialogButton>
  );
  return <Notice action={review}>The latest rules are still to be accepted.</Notice>;
}
