import { useEffect, useState } from "react";
import { useQuery } from "urql";
import { ask, graphql, mutate, toProblem } from "../../api/index.ts";
import type {
  AdminStripePricesQuery,
  CreatePassTypeInput,
  PassSource,
  TokenStandard,
} from "../../gql/graphql.ts";
import { chainName, priceWords } from "../../passes/terms.ts";
import {
  Checkbox,
  Form,
  Loaded,
  Notice,
  Options,
  plainly,
  Select,
  TextField,
  type Values,
} from "../../ui/index.ts";
import { GroupField } from "../company/GroupField.tsx";
import { numberOf, RoleSelect } from "../parts/fields.tsx";
import { usePlace } from "../place.ts";

const sourcesQuery = graphql(`
  query AdminPassSources($id: ID!) { community(id: $id) { passSources } walletOptions { chainIDs } }
`);
const pricesQuery = graphql(`
  query AdminStripePrices($id: ID!) { stripePrices(communityID: $id) { ...Price } }
`);
const createType = graphql(`
  mutation AdminCreatePassType($input: CreatePassTypeInput!) { createPassType(input: $input) { id } }
`);

const sourceNames: Record<PassSource, string> = {
  MANUAL: "Being issued one, by hand or by your own system",
  STRIPE: "Paying through Stripe",
  TOKEN: "Holding a token",
  POAP: "Holding a POAP",
  GUILD: "Having a role at Guild.xyz",
  DIRECTORY: "Being in a group of a company’s directory",
};

/** The source's own settings, from its fields. */
function termsOf(source: PassSource, values: Values): Partial<CreatePassTypeInput> {
  const { text } = values;
  const number = (name: string) => Number(text(name));
  switch (source) {
    case "STRIPE":
      return {
        stripe: {
          priceID: text("priceID"),
          termDays: numberOf(values, "termDays"),
          graceDays: numberOf(values, "graceDays"),
        },
      };
    case "TOKEN":
      return {
        token: {
          chainID: number("chainID"),
          contract: text("contract"),
          standard: text("standard") as TokenStandard,
          tokenID: text("tokenID") || null,
          minimum: text("minimum"),
        },
      };
    case "POAP":
      return {
        poap: {
          chainID: number("chainID"),
          eventID: number("eventID"),
          contract: text("contract") || null,
        },
      };
    case "GUILD":
      return { guild: { guildID: number("guildID"), guildRoleID: number("guildRoleID") } };
    case "DIRECTORY":
      return { directoryGroupID: text("directoryGroupID") };
    default:
      return {};
  }
}

/** `becomesNeeded` says that with this type, everybody will need a pass. */
export function NewType({
  onClose,
  becomesNeeded,
}: {
  onClose: () => void;
  becomesNeeded: boolean;
}) {
  const { id, root } = usePlace();
  const [source, setSource] = useState<PassSource>("MANUAL");
  const [{ data }] = useQuery({ query: sourcesQuery, variables: { id } });
  const usable = data?.community?.passSources ?? ["MANUAL"];
  const chains = data?.walletOptions.chainIDs ?? [];
  return (
    <Form
      submit="Create type"
      onCancel={onClose}
      onSubmit={async (values) => {
        const { text, checked } = values;
        const common = {
          communityID: id,
          source,
          name: text("name"),
          roleID: text("roleID"),
          autoJoin: checked("autoJoin"),
        };
        await mutate(createType, { input: { ...common, ...termsOf(source, values) } });
        onClose();
      }}
    >
      <TextField label="Name" name="name" maxLength={200} autoComplete="off" required />
      <Select
        label="Someone gets it by"
        name="source"
        hint={
          data &&
          !usable.includes("STRIPE") &&
          `To take payments, first connect Stripe, on the Passes page of ${root.displayName}.`
        }
        value={source}
        onChange={({ target }) => setSource(target.value as PassSource)}
      >
        <Options
          of={Object.entries(sourceNames).filter(([name]) => usable.includes(name as PassSource))}
        />
      </Select>
      {source === "STRIPE" && <PriceFields />}
      {source === "DIRECTORY" && <GroupField />}
      {source === "TOKEN" && <TokenFields chains={chains} />}
      {source === "POAP" && (
        <>
          <div className="columns">
            <Chain chains={chains} usual={100} />
            <Whole label="The event's number" name="eventID" />
          </div>
          <TextField
            label="Contract (optional)"
            name="contract"
            hint="If it is not POAP's own."
            spellCheck={false}
          />
        </>
      )}
      {source === "GUILD" && (
        <div className="columns">
          <Whole label="The guild's number" name="guildID" />
          <Whole label="The role's number" name="guildRoleID" />
        </div>
      )}
      <RoleSelect
        label="Role"
        name="roleID"
        hint="It lasts as long as the pass, and cannot be changed later. A role that may invite can let others in for good."
      />
      <AutoJoin saved />
      {becomesNeeded && (
        <Notice tone="warn">
          Every way in must match here. With this type, the list, domains and links will let in only
          those who also hold a pass.
        </Notice>
      )}
    </Form>
  );
}

export function AutoJoin({ saved }: { saved: boolean }) {
  return (
    <Checkbox
      role="switch"
      label="Add holders without their pressing Join"
      name="autoJoin"
      hint="Only those who have paid, asked for the check, are in the group, or are inside already, and who have accepted the rules."
      defaultChecked={saved}
    />
  );
}

function Whole(props: {
  label: string;
  name: string;
  hint?: string;
  max?: number;
  defaultValue?: number;
}) {
  return <TextField type="number" min={1} max={2 ** 31 - 1} required {...props} />;
}

function Chain({ chains, usual }: { chains: number[]; usual?: number }) {
  return (
    <Select label="Chain" name="chainID" defaultValue={usual}>
      <Options of={chains.map((chain) => [String(chain), chainName(chain)])} />
    </Select>
  );
}

function PriceFields() {
  const result = usePrices();
  const [chosen, setChosen] = useState("");
  if (result.error) return <Notice tone="bad">{plainly(toProblem(result.error))}</Notice>;
  return (
    <Loaded result={result}>
      {({ stripePrices: prices }) => {
        const price = prices.find(({ priceID }) => priceID === chosen) ?? prices[0];
        if (!price)
          return (
            <Notice>
              The Stripe account has no price with a fixed amount. Add a product there first.
            </Notice>
          );
        return (
          <div className="stack">
            <Select
              label="Price"
              name="priceID"
              value={price.priceID}
              onChange={({ target }) => setChosen(target.value)}
            >
              <Options
                of={prices.map((one) => [one.priceID, `${one.product}: ${priceWords(one)}`])}
              />
            </Select>
            {price.interval ? (
              <Whole
                key="grace"
                label="Days of grace"
                name="graceDays"
                hint="For a renewal that is late. Bank debits can need 15."
                max={60}
                defaultValue={3}
              />
            ) : (
              <Whole key="term" label="Days that it lasts" name="termDays" max={36_500} />
            )}
          </div>
        );
      }}
    </Loaded>
  );
}

/** Asks for the prices once. A query of the page would call Stripe again at each refresh. */
function usePrices() {
  const { id } = usePlace();
  const [result, setResult] = useState<{ data?: AdminStripePricesQuery; error?: unknown }>({});
  useEffect(() => {
    ask(pricesQuery, { id }).then(
      (data) => setResult({ data }),
      (error) => setResult({ error }),
    );
  }, [id]);
  return result;
}

const standards: Record<TokenStandard, string> = {
  ERC20: "ERC-20, a currency",
  ERC721: "ERC-721, a collection",
  ERC1155: "ERC-1155, one of several tokens",
};

function TokenFields({ chains }: { chains: number[] }) {
  const [standard, setStandard] = useState("ERC20");
  return (
    <>
      <div className="columns">
        <Chain chains={chains} />
        <Select
          label="Standard"
          name="standard"
          value={standard}
          onChange={({ target }) => setStandard(target.value)}
        >
          <Options of={standards} />
        </Select>
      </div>
      <TextField label="Contract" name="contract" placeholder="0x…" spellCheck={false} required />
      <div className="columns">
        {standard === "ERC1155" && (
          <TextField label="The token's number" name="tokenID" inputMode="numeric" required />
        )}
        <TextField
          label="At least"
          name="minimum"
          hint="In whole tokens, in one wallet."
          inputMode="decimal"
          defaultValue="1"
          required
        />
      </div>
    </>
  );
}
