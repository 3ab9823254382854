import { useState } from "react";
import { graphql, mutate, Problem, toProblem } from "../../api/index.ts";
import { count, Form, Options, Select, TextField, toast } from "../../ui/index.ts";
import { earlierEnd } from "../parts/ends.ts";
import { DateField, LinesField, linesOf } from "../parts/fields.tsx";
import { type Choice, Picker } from "../parts/Picker.tsx";
import { findAny, findMembers, findOrganizations } from "../parts/searches.ts";
import { usePlace } from "../place.ts";

const issuePasses = graphql(`
  mutation AdminIssuePasses($inputs: [IssuePassInput!]!) { issuePasses(inputs: $inputs) { expiresAt } }
`);

const mostAtOnce = 100;

export const passCount = (n: number) => count(n, "pass", "passes");

export function Issue({
  types,
  onClose,
}: {
  types: { id: string; name: string }[];
  onClose: () => void;
}) {
  const { id, root } = usePlace();
  const [chosen, setChosen] = useState<Choice[]>([]);
  return (
    <Form
      submit="Issue"
      onCancel={onClose}
      onSubmit={async (values) => {
        const holders = [
          ...new Set([...linesOf(values, "holder"), ...chosen.map((choice) => choice.id)]),
        ];
        const reference = values.text("reference") || null;
        const refuse = (message: string, field = "holder") =>
          new Problem(message, "BAD_USER_INPUT", field);
        if (holders.length === 0) throw refuse("Give an address, or choose someone.");
        if (holders.length > mostAtOnce) throw refuse(`Issue at most ${mostAtOnce} at a time.`);
        if (reference && holders.length > 1)
          throw refuse("A reference names one pass. Leave it empty for several.", "reference");

        const terms = {
          typeID: values.text("typeID"),
          expiresAt: values.time("expiresAt"),
          reference,
        };
        const issued = await mutate(issuePasses, {
          inputs: holders.map((holder) => ({ ...terms, holder })),
        }).catch((error) => {
          const { field, index, message } = toProblem(error);
          throw field === "holder"
            ? refuse(
                `Nothing was issued, because of "${holders[index ?? 0]}": ${message.replace(/^holder\b/, "It")}`,
              )
            : error;
        });
        toast(
          `${passCount(holders.length)} issued.${earlierEnd(terms.expiresAt, issued.issuePasses[0]?.expiresAt)}`,
        );
        onClose();
      }}
    >
      <Select label="Type" name="typeID">
        <Options of={types.map(({ id, name }) => [id, name])} />
      </Select>
      <LinesField
        label="Email addresses"
        name="holder"
        hint="One a line. A pass counts once somebody has verified its address. No mail is sent, so tell them yourself."
      />
      <Picker
        label="Or members and organizations"
        search={findAny(findMembers(id, root.id), findOrganizations)}
        chosen={chosen}
        onChange={setChosen}
      />
      <div className="columns">
        <DateField label="Until (optional)" name="expiresAt" />
        <TextField
          label="Reference (optional)"
          name="reference"
          hint="Such as an invoice's number."
          maxLength={200}
          autoComplete="off"
        />
      </div>
    </Form>
  );
}
