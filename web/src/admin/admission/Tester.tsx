import { useState } from "react";
import { ask, graphql } from "../../api/index.ts";
import type { AdminTestAdmissionQuery } from "../../gql/graphql.ts";
import { Card, Checkbox, Form, Notice, TextField } from "../../ui/index.ts";
import { Reasons } from "../parts/Reasons.tsx";
import { usePlace } from "../place.ts";
import type { Changes } from "./settings.ts";

const testQuery = graphql(`
  query AdminTestAdmission($id: ID!, $email: String!, $link: Boolean, $draft: UpdateAdmissionInput) {
    testAdmission(communityID: $id, email: $email, withInvite: $link, settings: $draft) {
      admitted
      role { name }
      reasons { effect text }
    }
  }
`);

type Answer = AdminTestAdmissionQuery["testAdmission"] & { email: string; asked: string };

/** Asks the server what the settings, with the draft on top, say to one address. */
export function Tester({ draft }: { draft?: Changes }) {
  const { id } = usePlace();
  const [answer, setAnswer] = useState<Answer>();
  const asked = JSON.stringify(draft ?? null);
  return (
    <Card
      title="Try an address"
      lead={`It uses ${draft ? "the logic above, saved or not" : "the saved settings"}. Nobody is let in or told.`}
    >
      <Form
        submit="Test"
        onSubmit={async (values) => {
          const email = values.text("email");
          setAnswer(undefined);
          const { testAdmission } = await ask(testQuery, {
            id,
            email,
            link: values.checked("link"),
            draft: draft && { ...draft, communityID: id },
          });
          setAnswer({ ...testAdmission, email, asked });
        }}
      >
        <TextField
          label="Email address"
          name="email"
          inputMode="email"
          autoCapitalize="none"
          required
        />
        <Checkbox label="They come with an invite link" name="link" />
      </Form>
      <div className="stack verdict" role="status">
        {answer?.asked === asked && (
          <>
            <Notice tone={answer.admitted ? "good" : "warn"}>
              {answer.email}{" "}
              {answer.admitted ? `gets in, as ${answer.role?.name}.` : "does not get in."}
            </Notice>
            <Reasons reasons={answer.reasons} />
          </>
        )}
      </div>
    </Card>
  );
}
