import { useQuery } from "urql";
import { graphql, mutate } from "../../api/index.ts";
import { Card, Checkbox, Form, Loaded, TextArea, toast } from "../../ui/index.ts";
import { ListEditor, useEntries } from "../parts/ListEditor.tsx";
import { usePlace } from "../place.ts";

const formQuery = graphql(`
  query AdminForm($id: ID!) { community(id: $id) { applicationForm { text required } } }
`);
const setForm = graphql(`
  mutation AdminSetForm($id: ID!, $questions: [QuestionInput!]!) {
    setApplicationForm(communityID: $id, questions: $questions) { id }
  }
`);

export function ApplicationForm() {
  const [result] = useQuery({ query: formQuery, variables: { id: usePlace().id } });
  return (
    <Card
      title="Application form"
      lead="What applicants are asked. Applications already made keep their answers."
    >
      <Loaded result={result}>
        {({ community }) => <Editor saved={community?.applicationForm ?? []} />}
      </Loaded>
    </Card>
  );
}

function Editor({ saved }: { saved: { text: string; required: boolean }[] }) {
  const { id } = usePlace();
  const [entries, setEntries] = useEntries(saved);
  return (
    <Form
      submit="Save form"
      onSubmit={async (values) => {
        const questions = entries.map(({ key }) => ({
          text: values.text(`text${key}`),
          required: values.checked(`required${key}`),
        }));
        await mutate(setForm, { id, questions });
        toast("The form is saved.");
      }}
    >
      <ListEditor
        ordered
        noun="question"
        entries={entries}
        onChange={setEntries}
        max={50}
        empty="With no questions, people apply with one click."
      >
        {({ key, saved }) => (
          <>
            <TextArea
              hideLabel
              label="Question"
              name={`text${key}`}
              rows={2}
              required
              maxLength={2000}
              autoFocus={!saved}
              defaultValue={saved?.text}
            />
            <Checkbox
              label="Must be answered"
              name={`required${key}`}
              defaultChecked={saved?.required}
            />
          </>
        )}
      </ListEditor>
    </Form>
  );
}
