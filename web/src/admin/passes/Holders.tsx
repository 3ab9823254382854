import { useState } from "react";
import { graphql, mutate, usePaged } from "../../api/index.ts";
import type {
  AdminPassFragment as Pass,
  AdminPassTypeFragment as PassType,
} from "../../gql/graphql.ts";
import { endWords } from "../../passes/own.tsx";
import { goesByWallet } from "../../passes/terms.ts";
import {
  Card,
  Checkbox,
  ConfirmButton,
  DialogButton,
  dotted,
  Empty,
  Form,
  few,
  formatDate,
  Options,
  PagedRows,
  Row,
  SearchBox,
  Select,
  toast,
} from "../../ui/index.ts";
import { earlierEnd } from "../parts/ends.ts";
import { DateField } from "../parts/fields.tsx";
import { useSelection } from "../parts/selection.tsx";
import { usePlace } from "../place.ts";
import { Issue, passCount } from "./Issue.tsx";

const passesQuery = graphql(`
  query AdminPasses($id: ID!, $typeID: ID, $search: String, $ended: Boolean, $after: String) {
    community(id: $id) {
      passes(typeID: $typeID, search: $search, ended: $ended, after: $after) {
        nodes { ...AdminPass } totalCount pageInfo { hasNextPage endCursor }
      }
    }
  }
  fragment AdminPass on Pass {
    id email reference expiresAt renewsAt ended type { name source } holder { displayName }
  }
`);
const renewPasses = graphql(`
  mutation AdminRenewPasses($ids: [ID!]!, $expiresAt: Time) {
    renewPasses(ids: $ids, expiresAt: $expiresAt) { expiresAt }
  }
`);
const revokePasses = graphql(
  `mutation AdminRevokePasses($ids: [ID!]!) { revokePasses(ids: $ids) }`,
);

const nameOf = ({ holder, email }: Pass) => holder?.displayName ?? email ?? "Someone";

export function Holders({ types }: { types: PassType[] }) {
  const { id } = usePlace();
  const [search, setSearch] = useState("");
  const [typeID, setTypeID] = useState("");
  const [ended, setEnded] = useState(false);
  const list = usePaged(
    passesQuery,
    { id, search, ended, typeID: typeID || null },
    (data) => data.community?.passes,
  );
  const { selected, untick, box, bar } = useSelection(list, {
    nameOf,
    tickable: (pass) => pass.type.source === "MANUAL" || (goesByWallet(pass.type) && !pass.ended),
    narrowed: search !== "" || typeID !== "",
  });
  const manual = types.filter(({ source, closed }) => source === "MANUAL" && !closed);
  return (
    <Card
      title="Passes"
      lead={list.nodes ? `${passCount(list.totalCount)} ${ended ? "ended" : "in force"}` : "…"}
      actions={
        manual.length > 0 && (
          <DialogButton variant="primary" icon="plus" label="Issue passes">
            {(close) => <Issue types={manual} onClose={close} />}
          </DialogButton>
        )
      }
    >
      <div className="columns">
        <SearchBox label="Search by name, address or reference" onSearch={setSearch} />
        <Select
          hideLabel
          label="Type of pass"
          value={typeID}
          onChange={({ target }) => setTypeID(target.value)}
        >
          <option value="">Every type</option>
          <Options of={types.map((type) => [type.id, type.name])} />
        </Select>
      </div>
      <Checkbox
        label="Show those that have ended"
        checked={ended}
        onChange={({ target }) => setEnded(target.checked)}
      />
      {bar(<Actions passes={selected} onDone={() => untick(selected)} />)}
      <PagedRows
        list={list}
        empty={<Empty icon="key" title={search ? "No pass matches that" : "No passes"} />}
      >
        {(pass) => (
          <Row
            key={pass.id}
            before={box(pass)}
            title={nameOf(pass)}
            detail={dotted([
              pass.type.name,
              pass.holder ? pass.email : "has not joined",
              pass.reference,
              pass.ended && pass.expiresAt
                ? `Ended on ${formatDate(pass.expiresAt)}`
                : endWords(pass),
            ])}
          />
        )}
      </PagedRows>
    </Card>
  );
}

function Actions({ passes, onDone }: { passes: Pass[]; onDone: () => void }) {
  const ids = passes.map(({ id }) => id);
  const byWallet = passes.some(({ type }) => goesByWallet(type));
  return (
    <>
      {!byWallet && (
        <DialogButton small label="Renew" title={`Renew ${passCount(ids.length)}`}>
          {(close) => (
            <Form
              submit="Renew"
              onCancel={close}
              onSubmit={async ({ time }) => {
                const expiresAt = time("expiresAt");
                const renewed = (await mutate(renewPasses, { ids, expiresAt })).renewPasses;
                const cut = renewed
                  .map((pass) => earlierEnd(expiresAt, pass.expiresAt))
                  .find(Boolean);
                toast(`${passCount(ids.length)} renewed.${cut ?? ""}`);
                onDone();
              }}
            >
              <p>For {few(passes.map(nameOf))}. What came by a pass moves with it.</p>
              <DateField label="New end" name="expiresAt" hint="Leave it empty for no end." />
            </Form>
          )}
        </DialogButton>
      )}
      {passes.every((pass) => !pass.ended) && (
        <ConfirmButton
          small
          label="Revoke"
          title={`Revoke ${passCount(ids.length)}?`}
          onConfirm={() => mutate(revokePasses, { ids }).then(onDone)}
        >
          Its role ends at once for {few(passes.map(nameOf))}, and so does the membership of anyone
          whom nothing else holds.
          {byWallet &&
            " A wallet that still qualifies earns its pass again, unless the type is closed."}
        </ConfirmButton>
      )}
    </>
  );
}
