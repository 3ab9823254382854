import { useState } from "react";
import { useQuery } from "urql";
import { graphql, mutate } from "../../api/index.ts";
import type { OfferedPassFragment as Offer, OwedRulesFragment } from "../../gql/graphql.ts";
import { isMade, PassRow, PaymentRow, standsAlone } from "../../passes/own.tsx";
import { goesByWallet, termsWords } from "../../passes/terms.ts";
import { linkWallet } from "../../passes/wallet.tsx";
import { useViewer } from "../../shell/viewer.tsx";
import { Button, DialogButton, Form, formatDate, Notice, Row } from "../../ui/index.ts";
import type { Actor } from "./actors.ts";
import type { Place } from "./place.ts";
import { RulesToTick } from "./rules.tsx";

const passesQuery = graphql(`
  query CommunityPasses($id: ID!, $as: ID) {
    community(id: $id) { passTypes { ...OfferedPass } }
    myPasses(communityID: $id) { nodes { ...OwnPass } }
    myPayments(communityID: $id) { nodes { ...OwnPayment } }
    myWallets { id }
  }
  fragment OfferedPass on PassType { ...PassTerms closed obstacle(contributorID: $as) accessEndsAt(contributorID: $as) }
`);
const startCheckout = graphql(`
  mutation StartCheckout($input: StartCheckoutInput!) { url: startCheckout(input: $input) }
`);
const checkWallets = graphql(`
  mutation CheckWallets($id: ID!) { checkWallets(communityID: $id) { outcome type { name } } }
`);

/** Whether anyone could get such a pass by themselves. */
export const isOffered = ({ source, closed }: { source: string; closed: boolean }) =>
  source !== "MANUAL" && source !== "DIRECTORY" && !closed;

interface Props {
  place: Place;
  actor?: Actor;
  rules?: OwedRulesFragment[];
  member?: boolean;
}

/** The passes that someone holds here, and those that they could get. */
export function Passes({ place, actor, rules = [], member }: Props) {
  const me = useViewer();
  const [{ data }] = useQuery({ query: passesQuery, variables: { id: place.id, as: actor?.id } });
  if (!data?.community) return null;

  const isTheirs = ({ holder }: { holder?: { id: string } | null }) =>
    holder?.id === (actor ?? me)?.id;
  const payments = data.myPayments.nodes.filter(isTheirs).filter(isMade);
  const passes = data.myPasses.nodes.filter(isTheirs).filter((pass) => standsAlone(pass, payments));
  const taken = [...passes, ...payments.filter(({ state }) => state !== "PAID")].map(
    ({ type }) => type.id,
  );
  // An organization has no wallet.
  const types = data.community.passTypes.filter((type) => !actor || !goesByWallet(type));
  const offers = types.filter((type) => isOffered(type) && !taken.includes(type.id));
  const offered = offers.length > 0 && (
    <ul className="rows passes" aria-label="Plans">
      {offers.map((offer) => (
        <Row
          key={offer.id}
          title={offer.name}
          detail={`${termsWords(offer)} · as ${offer.role.name}${offer.obstacle ? `. ${offer.obstacle}` : ""}`}
        >
          {me && offer.stripe && !offer.obstacle && (
            <Buy offer={offer} actor={actor} rules={rules} />
          )}
        </Row>
      ))}
    </ul>
  );
  return (
    <>
      {payments.length + passes.length > 0 && (
        <ul className="rows passes" aria-label="Passes held">
          {payments.map((payment) => (
            <PaymentRow key={payment.id} payment={payment} title={payment.type.name} />
          ))}
          {passes.map((pass) => (
            <PassRow key={pass.id} pass={pass} title={pass.type.name} />
          ))}
        </ul>
      )}
      {member && offered ? (
        <details>
          <summary>Other passes</summary>
          {offered}
        </details>
      ) : (
        offered
      )}
      {me && types.some(goesByWallet) && (
        <CheckWallets id={place.id} linked={data.myWallets.length > 0} />
      )}
    </>
  );
}

function Buy({ offer, actor, rules }: { offer: Offer; actor?: Actor; rules: OwedRulesFragment[] }) {
  const recurs = !!offer.stripe?.price.interval;
  return (
    <DialogButton
      variant="primary"
      small
      label={recurs ? "Subscribe" : "Buy"}
      about={offer.name}
      title={offer.name}
    >
      {(close) => (
        <Form
          submit="Go to checkout"
          onCancel={close}
          onSubmit={async ({ all }) => {
            const input = {
              typeID: offer.id,
              contributorID: actor?.id,
              acceptRules: all("acceptRules"),
            };
            location.assign((await mutate(startCheckout, { input })).url);
          }}
        >
          <p>
            {termsWords(offer)}
            {actor && `, for ${actor.displayName}`}. You pay at Stripe, and this site never sees
            your card.
            {recurs && " It renews until you cancel it. Leaving cancels it too."}
          </p>
          {offer.accessEndsAt && (
            <Notice tone="warn">
              Whatever is paid, the membership here ends on {formatDate(offer.accessEndsAt)}.
            </Notice>
          )}
          <RulesToTick rules={rules} onBehalfOf={actor?.displayName} />
        </Form>
      )}
    </DialogButton>
  );
}

function CheckWallets({ id, linked }: { id: string; linked: boolean }) {
  const [found, setFound] = useState("");
  async function check() {
    setFound("");
    if (!linked) await linkWallet();
    const checks = (await mutate(checkWallets, { id })).checkWallets;
    const named = (wanted: string) =>
      checks
        .filter(({ outcome }) => outcome === wanted)
        .map(({ type }) => type.name)
        .join(", ");
    const [held, unknown] = [named("HELD"), named("UNKNOWN")];
    const sentences = [
      held && `Your wallet qualifies for ${held}.`,
      unknown && `${unknown} could not be checked just now, so nothing has changed there.`,
    ];
    setFound(sentences.filter(Boolean).join(" ") || "None of your wallets qualifies.");
  }
  return (
    <>
      <div>
        <Button onClick={check}>
          {linked ? "Check my wallets now" : "Link a wallet and check it"}
        </Button>
      </div>
      <div role="status">{found && <Notice>{found}</Notice>}</div>
    </>
  );
}
