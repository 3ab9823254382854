import { useQuery } from "urql";
import { graphql, mutate } from "../../api/index.ts";
import type { QuestionInput } from "../../gql/graphql.ts";
import { Card, Checkbox, EditForm, Loaded, TextArea, toast } from "../../ui/index.ts";
import { ListEditor } from "../parts/ListEditor.tsx";
import { usePlace } from "../place.ts";

const formQuery = graphql(`
  query AdminForm($id: ID!) { community(id: $id) { applicationForm { text required } } }
`);
const setForm = graphql(`
  mutation AdminSetForm($id: ID!, $questions: [QuestionInput!]!, $replaces: [QuestionInput!]) {
    setApplicationForm(communityID: $id, questions: $questions, replaces: $replaces) { id }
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

const inWords = (questions: QuestionInput[]) =>
  questions.map(({ text, required }) => (required ? text : `${text} (optional)`)).join("\n") ||
  "No questions";

function Editor({ saved }: { saved: QuestionInput[] }) {
  const { id } = usePlace();
  return (
    <EditForm
      name="questions"
      submit="Save form"
      saved={{ questions: saved }}
      read={(values) => ({
        questions: values.all("question").map((key) => ({
          text: values.text(`text${key}`),
          required: values.checked(`required${key}`),
        })),
      })}
      parts={{ questions: { label: "Questions", show: inWords } }}
      onSave={async ({ questions = [] }, replaces) => {
        await mutate(setForm, { id, questions, replaces: replaces.questions });
        toast("The form is saved.");
      }}
    >
      {(shown) => (
        <ListEditor
          ordered
          noun="question"
          saved={shown.questions}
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
                defaultChecked={!!saved?.required}
              />
            </>
          )}
        </ListEditor>
      )}
    </EditForm>
  );
}
