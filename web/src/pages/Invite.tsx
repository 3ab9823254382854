import { useQuery } from "urql";
import { useLocation } from "wouter";
import { graphql, mutate } from "../api/index.ts";
import type { EntryTermsFragment as Entry, InviteLinkQuery } from "../gql/graphql.ts";
import { signInPath, useViewer } from "../shell/viewer.tsx";
import {
  Card,
  Empty,
  Form,
  formatDate,
  LinkButton,
  Loaded,
  Notice,
  Page,
  reasonsOfEntry,
  timesOfEntry,
  toast,
} from "../ui/index.ts";
import { Hero } from "./community/Hero.tsx";
import { answersTo, Questions } from "./community/Questions.tsx";
import { RulesToTick } from "./community/rules.tsx";

const linkQuery = graphql(`
  query InviteLink($code: String!) {
    inviteLink(code: $code) {
      note
      entry { ...EntryTerms }
      newcomerEntry { ...EntryTerms }
      gain { role { name } roleEndsAt lengthens membershipEndsAt }
      community {
        id displayName description
        rulesToAccept { ...OwedRules }
        applicationForm { id text required }
      }
    }
  }
`);

const redeem = graphql(`
  mutation Redeem($code: String!, $acceptRules: [ID!], $answers: [AnswerInput!]) {
    redeemInviteLink(code: $code, acceptRules: $acceptRules, answers: $answers) { membership { id } }
  }
`);

type Preview = NonNullable<InviteLinkQuery["inviteLink"]>;

/** Where an invite link leads. Opening it changes nothing. */
export function Invite({ code }: { code: string }) {
  const [result] = useQuery({ query: linkQuery, variables: { code } });
  return (
    <Loaded result={result}>
      {({ inviteLink: link }) =>
        link ? (
          <div className="page narrow">
            <Hero above="You are invited to" subject={link.community}>
              <Offer code={code} link={link} />
            </Hero>
          </div>
        ) : (
          <Page narrow title="Invite link">
            <Card>
              <Empty icon="clock" title="This link does not work">
                It has ended, or part of it was lost in copying. Ask whoever sent it for a new one.
              </Empty>
            </Card>
          </Page>
        )
      }
    </Loaded>
  );
}

/** What someone who is not a member would get. Until they sign in, it is what anyone new would. */
function Terms({ entry, known }: { entry: Entry; known: boolean }) {
  return (
    <p>
      {known ? "You would join" : "Someone new joins"} as <b>{entry.role?.name}</b>
      {timesOfEntry(entry)}
      {entry.outcome === "APPLIES" ? ", once an admin approves." : "."} {reasonsOfEntry(entry)}
    </p>
  );
}

type GainProps = { gain: NonNullable<Preview["gain"]>; requiresApproval: boolean };

/** What the link would add for a member. */
function Gain({ gain, requiresApproval }: GainProps) {
  const end = gain.membershipEndsAt;
  return (
    <p>
      You are already a member.
      {gain.role && (
        <>
          {" "}
          This link would also make you <b>{gain.role.name}</b>
          {gain.roleEndsAt && `, until ${formatDate(gain.roleEndsAt)}`}.
        </>
      )}
      {gain.lengthens &&
        ` With it, your membership would ${end ? `last until ${formatDate(end)}` : "have no end"}.`}
      {requiresApproval && " An admin has to approve that first."}
    </p>
  );
}

function submitLabel(isMember: boolean, applies: boolean) {
  if (isMember) return applies ? "Ask for this" : "Use this link";
  return applies ? "Ask to join" : "Join";
}

function Offer({ code, link }: { code: string; link: Preview }) {
  const entry = link.entry ?? link.newcomerEntry;
  const goThere = <LinkButton href={`/c/${link.community.id}`}>Go there</LinkButton>;
  switch (entry.outcome) {
    case "ALREADY_MEMBER":
      return (
        <Notice tone="good" action={goThere}>
          You are already a member.
        </Notice>
      );
    case "ALREADY_APPLIED":
      return <Notice action={goThere}>Your application is waiting for an admin’s answer.</Notice>;
    case "REFUSED":
      return (
        <Empty
          icon="clock"
          title={
            link.newcomerEntry.outcome !== "REFUSED"
              ? "This link does not let you in"
              : "This link does not work"
          }
        >
          {reasonsOfEntry(entry)}
        </Empty>
      );
    default:
      return <WayIn code={code} link={link} entry={entry} />;
  }
}

function WayIn({ code, link, entry }: { code: string; link: Preview; entry: Entry }) {
  const me = useViewer();
  const [, navigate] = useLocation();
  const { id, displayName, rulesToAccept, applicationForm } = link.community;
  const { gain } = link;
  const applies = entry.outcome === "APPLIES";
  const questions = applies ? applicationForm : [];
  return (
    <>
      {link.note && <blockquote className="prose">{link.note}</blockquote>}
      {gain ? (
        <Gain gain={gain} requiresApproval={applies} />
      ) : (
        <Terms entry={entry} known={!!me} />
      )}
      {me ? (
        <Form
          submit={submitLabel(!!gain, applies)}
          onSubmit={async ({ all, text }) => {
            const answers = answersTo(questions, text);
            const done = await mutate(redeem, { code, acceptRules: all("acceptRules"), answers });
            const success = gain ? "Your membership is updated." : `Welcome to ${displayName}.`;
            toast(done.redeemInviteLink.membership ? success : "Your application is sent.");
            navigate(`/c/${id}`, { replace: true });
          }}
        >
          <Questions questions={questions} />
          <RulesToTick rules={rulesToAccept} />
        </Form>
      ) : (
        <LinkButton variant="primary" href={signInPath()}>
          Sign in to join
        </LinkButton>
      )}
    </>
  );
}
