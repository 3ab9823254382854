import { useQuery } from "urql";
import { Link } from "wouter";
import { graphql, mutate } from "../../api/index.ts";
import type { AdminPassTypeFragment as PassType } from "../../gql/graphql.ts";
import { termsWords } from "../../passes/terms.ts";
import {
  Badge,
  Card,
  Checkbox,
  ConfirmButton,
  count,
  DialogButton,
  dotted,
  EditForm,
  Empty,
  Notice,
  Row,
  TextField,
} from "../../ui/index.ts";
import { adminPath, usePlace } from "../place.ts";
import { AutoJoin, NewType } from "./NewType.tsx";

const logicQuery = graphql(`
  query AdminPassLogic($id: ID!) {
    community(id: $id) { admission { combineMethod whoGetsIn { matched entry { outcome } } } }
  }
`);
const updateType = graphql(`
  mutation AdminUpdatePassType($id: ID!, $input: UpdatePassTypeInput!, $replaces: UpdatePassTypeInput) {
    updatePassType(id: $id, input: $input, replaces: $replaces) { id }
  }
`);
const deleteType = graphql(`mutation AdminDeletePassType($id: ID!) { deletePassType(id: $id) }`);

export function Types({ types }: { types: PassType[] }) {
  const { id, can } = usePlace();
  const [{ data }] = useQuery({ query: logicQuery, variables: { id }, pause: !can("UPDATE") });
  const admission = data?.community?.admission;
  const needsAll = admission?.combineMethod === "ALL";
  const notEnough = admission?.whoGetsIn.some(
    ({ matched, entry }) => matched.join() === "PASS" && entry.outcome !== "JOINS",
  );
  return (
    <Card
      title="Types of pass"
      lead="A pass lets someone in, with a role, for as long as they have paid, hold a token, or you say."
      actions={
        can("UPDATE") && (
          <DialogButton variant="primary" icon="plus" label="New type of pass">
            {(close) => <NewType onClose={close} becomesNeeded={needsAll && types.length === 0} />}
          </DialogButton>
        )
      }
    >
      {notEnough && (
        <Notice tone="warn">
          A pass alone lets nobody in at present. See{" "}
          <Link href={adminPath(id, "admission/logic")}>who gets in</Link>.
        </Notice>
      )}
      {types.length === 0 && <Empty icon="key" title="No types of pass yet" />}
      <ul className="rows">
        {types.map((type) => (
          <Row
            key={type.id}
            title={type.name}
            detail={dotted([
              termsWords(type),
              `as ${type.role.name}`,
              type.stripe?.graceDays && `${count(type.stripe.graceDays, "day")} of grace`,
              type.autoJoin && "adds its holders",
            ])}
          >
            {type.closed && <Badge tone="warn">Closed</Badge>}
            {can("UPDATE") && (
              <>
                <DialogButton small label="Edit" about={type.name}>
                  {(close) => <Edit type={type} onClose={close} />}
                </DialogButton>
                <ConfirmButton
                  small
                  label="Delete"
                  about={type.name}
                  onConfirm={() => mutate(deleteType, { id: type.id })}
                >
                  Its passes that have ended go with it. While any is in force, it can only be
                  closed.
                  {needsAll &&
                    types.length === 1 &&
                    " From then on, nobody needs a pass to get in."}
                </ConfirmButton>
              </>
            )}
          </Row>
        ))}
      </ul>
    </Card>
  );
}

function Edit({ type, onClose }: { type: PassType; onClose: () => void }) {
  const { id, name, autoJoin, closed } = type;
  return (
    <EditForm
      name={`pass-type-${id}`}
      submit="Save"
      onCancel={onClose}
      saved={{ name, autoJoin, closed }}
      read={({ text, checked }) => ({
        name: text("name"),
        autoJoin: checked("autoJoin"),
        closed: checked("closed"),
      })}
      parts={{ name: "Name", autoJoin: "Add holders", closed: "Closed" }}
      onSave={(input, replaces) => mutate(updateType, { id, input, replaces }).then(onClose)}
    >
      {(shown) => (
        <>
          <TextField label="Name" name="name" maxLength={200} defaultValue={shown.name} required />
          <AutoJoin saved={shown.autoJoin} />
          <Checkbox
            role="switch"
            label="Closed"
            name="closed"
            hint="Nobody new gets one. Those that there are run on, and are renewed."
            defaultChecked={shown.closed}
          />
          <p className="hint">For another role or price, close this type and make a new one.</p>
        </>
      )}
    </EditForm>
  );
}
