import { useQuery } from "urql";
import { Link } from "wouter";
import { graphql, mutate, usePaged } from "../../api/index.ts";
import type { OwnPassFragment, OwnPaymentFragment } from "../../gql/graphql.ts";
import { isMade, PassRow, PaymentRow, standsAlone } from "../../passes/own.tsx";
import { chainName } from "../../passes/terms.ts";
import { LinkWalletButton } from "../../passes/wallet.tsx";
import { useViewer } from "../../shell/viewer.tsx";
import {
  Card,
  ConfirmButton,
  dotted,
  Empty,
  few,
  formatDate,
  PagedRows,
  Row,
} from "../../ui/index.ts";

const passesQuery = graphql(`
  query MyPasses($after: String) {
    myPasses(after: $after) { nodes { ...OwnPass } totalCount pageInfo { hasNextPage endCursor } }
  }
`);
const paymentsQuery = graphql(`
  query MyPayments($after: String) {
    myPayments(after: $after) { nodes { ...OwnPayment } totalCount pageInfo { hasNextPage endCursor } }
  }
`);
const walletsQuery = graphql(`
  query MyWallets {
    walletOptions { offered }
    myWallets { id address onlyOnChain linkedAt passes { type { name community { displayName } } } }
  }
`);
const unlinkWallet = graphql(`mutation UnlinkWallet($id: ID!) { unlinkWallet(id: $id) }`);

export function Passes() {
  const passes = usePaged(passesQuery, {}, (data) => data.myPasses);
  const payments = usePaged(paymentsQuery, {}, (data) => data.myPayments);
  const made = payments.nodes?.filter(isMade) ?? [];
  return (
    <>
      <Card title="Passes" lead="Those that you hold or pay for, and those of your organizations.">
        {made.length > 0 && (
          <PagedRows list={{ ...payments, nodes: made }} empty={null}>
            {(payment) => (
              <PaymentRow key={payment.id} payment={payment} title={<Title {...payment} />} />
            )}
          </PagedRows>
        )}
        <PagedRows
          list={{
            ...passes,
            nodes: payments.nodes && passes.nodes?.filter((pass) => standsAlone(pass, made)),
          }}
          empty={made.length === 0 && <Empty icon="key" title="No passes" />}
        >
          {(pass) => <PassRow key={pass.id} pass={pass} title={<Title {...pass} />} />}
        </PagedRows>
      </Card>
      <Wallets />
    </>
  );
}

function Title({ type, holder }: OwnPassFragment | OwnPaymentFragment) {
  const me = useViewer();
  return (
    <>
      {type.community && (
        <>
          <Link href={`/c/${type.community.id}`}>{type.community.displayName}</Link>:{" "}
        </>
      )}
      {type.name}
      {holder && holder.id !== me?.id && `, for ${holder.displayName}`}
    </>
  );
}

function Wallets() {
  const [{ data }] = useQuery({ query: walletsQuery });
  if (!data || (!data.walletOptions.offered && data.myWallets.length === 0)) return null;
  return (
    <Card
      title="Wallets"
      lead="Some communities admit the holders of a token. Those that you are in, or ask to check, learn whether you qualify. None is shown the address, but what you qualify for may give it away."
      actions={data.walletOptions.offered && <LinkWalletButton />}
    >
      {data.myWallets.length === 0 && <Empty icon="key" title="No wallets" />}
      <ul className="rows">
        {data.myWallets.map(({ id, address, onlyOnChain, linkedAt, passes }) => {
          const earned = passes.map(({ type }) =>
            type.community ? `${type.name} in ${type.community.displayName}` : type.name,
          );
          return (
            <Row
              key={id}
              title={<code>{address}</code>}
              detail={dotted([
                `Linked ${formatDate(linkedAt)}`,
                onlyOnChain && `a contract, which counts only on ${chainName(onlyOnChain)}`,
              ])}
            >
              <ConfirmButton
                small
                label="Unlink"
                about={address}
                title="Unlink this wallet?"
                onConfirm={() => mutate(unlinkWallet, { id })}
              >
                {earned.length > 0
                  ? `This ends its passes at once, with the roles and memberships that came by them: ${few(earned)}.`
                  : "It has earned no pass, so nothing ends."}
              </ConfirmButton>
            </Row>
          );
        })}
      </ul>
    </Card>
  );
}
