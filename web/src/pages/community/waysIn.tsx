import { graphql, mutate } from "../../api/index.ts";
import type { InvitedFragment, OwedRulesFragment } from "../../gql/graphql.ts";
import { Button, DialogButton, Form, formatDate, toast, When } from "../../ui/index.ts";
import { answersTo, type Question, Questions } from "./Questions.tsx";
import { RulesToTick } from "./rules.tsx";

graphql(`
  fragment Invited on Invitation {
    id message expiresAt membershipExpiresAt role { name } invitedBy { displayName }
  }
`);

const join = graphql(`
  mutation Join($input: JoinCommunityInput!) { joinCommunity(input: $input) { id } }
`);

const apply = graphql(`
  mutation Apply($input: CreateApplicationInput!) { createApplication(input: $input) { id } }
`);

export const acceptRequest = graphql(`
  mutation AcceptRequest($id: ID!, $acceptRules: [ID!]) {
    acceptRequest(id: $id, acceptRules: $acceptRules) { id }
  }
`);

export const denyRequest = graphql(`
  mutation DenyRequest($id: ID!, $reason: String) { denyRequest(id: $id, reason: $reason) { id } }
`);

export const cancelRequest = graphql(`
  mutation CancelRequest($id: ID!) { cancelRequest(id: $id) { id } }
`);

interface Way {
  /** The community's name. */
  name: string;
  rules: OwedRulesFragment[];
  /** The organization or bot that would become a member, if not the viewer. */
  actor?: { id: string; displayName: string };
}

const welcome = ({ name, actor }: Way) =>
  toast(actor ? `${actor.displayName} is now in ${name}.` : `Welcome to ${name}.`);

export function Join({ communityID, ...way }: Way & { communityID: string }) {
  async function enter(acceptRules: string[]) {
    await mutate(join, { input: { communityID, contributorID: way.actor?.id, acceptRules } });
    welcome(way);
  }
  if (way.rules.length === 0) {
    return (
      <Button variant="primary" onClick={() => enter([])}>
        Join
      </Button>
    );
  }
  return (
    <DialogButton variant="primary" label="Join" title={`Join ${way.name}`}>
      {(close) => (
        <Form
          submit="Join"
          onCancel={close}
          onSubmit={({ all }) => enter(all("acceptRules")).then(close)}
        >
          <RulesToTick rules={way.rules} onBehalfOf={way.actor?.displayName} />
        </Form>
      )}
    </DialogButton>
  );
}

interface ApplyProps extends Way {
  communityID: string;
  questions: Question[];
}

export function Apply({ communityID, questions, name, rules, actor }: ApplyProps) {
  return (
    <DialogButton variant="primary" label="Apply" title={`Apply to ${name}`}>
      {(close) => (
        <Form
          submit="Send application"
          onCancel={close}
          onSubmit={async ({ text, all }) => {
            await mutate(apply, {
              input: {
                communityID,
                contributorID: actor?.id,
                answers: answersTo(questions, text),
                acceptRules: all("acceptRules"),
              },
            });
            toast("Your application is sent.");
            close();
          }}
        >
          <p className="hint">
            {actor && `You are applying for ${actor.displayName}. `}
            An admin will decide, and the answer will come to your feed.
          </p>
          <Questions questions={questions} />
          <RulesToTick rules={rules} onBehalfOf={actor?.displayName} />
        </Form>
      )}
    </DialogButton>
  );
}

export function AcceptInvitation({ invitation, ...way }: Way & { invitation: InvitedFragment }) {
  const { id, invitedBy, role, message, expiresAt, membershipExpiresAt } = invitation;
  async function decline() {
    await mutate(denyRequest, { id });
    toast("Invitation declined.");
  }
  return (
    <DialogButton variant="primary" label="Accept invitation" title={`Join ${way.name}`}>
      {(close) => (
        <Form
          submit="Accept"
          actions={<Button onClick={() => decline().then(close)}>Decline</Button>}
          onSubmit={async ({ all }) => {
            await mutate(acceptRequest, { id, acceptRules: all("acceptRules") });
            welcome(way);
            close();
          }}
        >
          <p>
            {invitedBy?.displayName ?? "An admin"} invites {way.actor?.displayName ?? "you"} to join
            as <b>{role.name}</b>
            {membershipExpiresAt && `, until ${formatDate(membershipExpiresAt)}`}.
            {expiresAt && (
              <>
                {" "}
                The invitation lapses <When at={expiresAt} />.
              </>
            )}
          </p>
          {message && <blockquote className="prose">{message}</blockquote>}
          <RulesToTick rules={way.rules} onBehalfOf={way.actor?.displayName} />
        </Form>
      )}
    </DialogButton>
  );
}
