import { useState } from "react";
import { useQuery } from "urql";
import { ask, graphql } from "../../api/index.ts";
import {
  Card,
  entryWords,
  Failure,
  Form,
  Notice,
  Options,
  Select,
  TextField,
} from "../../ui/index.ts";
import { Reasons } from "../parts/Reasons.tsx";
import { usePlace } from "../place.ts";
import type { Changes } from "./settings.ts";

const testQuery = graphql(`
  query AdminTestAdmission(
    $id: ID!, $email: String!, $withInvite: Boolean, $linkID: ID, $passTypeID: ID,
    $draft: UpdateAdmissionInput
  ) {
    testAdmission(
      communityID: $id, email: $email, withInvite: $withInvite, linkID: $linkID,
      passTypeID: $passTypeID, settings: $draft
    ) {
      entry { ...EntryTerms }
      reasons { effect text }
    }
  }
`);
const linksQuery = graphql(`
  query AdminLinksToTry($id: ID!) {
    community(id: $id) {
      passTypes { id name }
      admission { inviteLinks(first: 100) { nodes { id label status role { name } } } }
    }
  }
`);

const anyLink = "any";

interface Tried {
  email: string;
  withInvite?: boolean;
  linkID?: string;
  passTypeID?: string;
}

/** Asks the server what happens to one address, with the changes that are not saved yet. */
export function Tester({ draft, disabled }: { draft: Changes; disabled?: boolean }) {
  const { id } = usePlace();
  const [tried, setTried] = useState<Tried>();
  const [{ data }] = useQuery({ query: linksQuery, variables: { id } });
  const links = data?.community?.admission?.inviteLinks.nodes ?? [];
  const passTypes = data?.community?.passTypes ?? [];
  const under = { id, draft: { ...draft, communityID: id } };
  // The answer is a query of the page, so it follows the draft and what others change.
  const [answer] = useQuery({
    query: testQuery,
    variables: { email: "", ...tried, ...under },
    pause: !tried || disabled,
  });
  const current = tried && !disabled && !answer.fetching;
  const trial = current ? answer.data?.testAdmission : undefined;
  return (
    <Card
      title="Try an address"
      lead="It uses the settings above, saved or not. Nobody is let in or told."
    >
      <Form
        submit="Test"
        disabled={disabled}
        onSubmit={async ({ text }) => {
          const link = text("linkID");
          const brings = link === anyLink ? { withInvite: true } : { linkID: link || undefined };
          const next = {
            email: text("email"),
            passTypeID: text("passTypeID") || undefined,
            ...brings,
          };
          setTried(undefined);
          // Asked here first, so that a refusal stands beside its field.
          await ask(testQuery, { ...next, ...under });
          setTried(next);
        }}
      >
        <div className="columns">
          <TextField
            label="Email address"
            name="email"
            inputMode="email"
            autoCapitalize="none"
            required
          />
          <Select label="They come with" name="linkID">
            <option value="">No link</option>
            <option value={anyLink}>A new link that names no role</option>
            <Options
              of={links
                .filter(({ status }) => status === "ACTIVE")
                .map((link) => [link.id, `${link.label}, for ${link.role.name}`])}
            />
          </Select>
          {passTypes.length > 0 && (
            <Select label="They hold" name="passTypeID">
              <option value="">Only what was issued to the address</option>
              <Options of={passTypes.map(({ id, name }) => [id, name])} />
            </Select>
          )}
        </div>
      </Form>
      <div className="stack verdict" role="status">
        {current && answer.error && <Failure error={answer.error} />}
        {trial && (
          <>
            <Notice tone={trial.entry.outcome === "JOINS" ? "good" : "warn"}>
              {tried?.email} {entryWords(trial.entry)}.
            </Notice>
            <Reasons reasons={[...trial.entry.reasons, ...trial.reasons]} />
          </>
        )}
      </div>
    </Card>
  );
}
