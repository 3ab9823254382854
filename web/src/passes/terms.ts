// What a type of pass asks for, in words.

import { graphql } from "../api/index.ts";
import type { PassTermsFragment, PriceFragment } from "../gql/graphql.ts";
import { count } from "../ui/index.ts";

graphql(`
  fragment PassTerms on PassType {
    id name source directoryGroupName
    role { name }
    stripe { termDays graceDays price { ...Price } }
    token { chainID contract tokenID minimum }
    poap { chainID eventID }
    guild { guildID guildRoleID }
  }
  fragment Price on StripePrice { priceID product amount currency interval intervalCount }
`);

/** "€9.00 a month", "¥3,000 once". */
export function priceWords({ amount, currency, interval, intervalCount }: PriceFragment): string {
  const money = new Intl.NumberFormat(undefined, {
    style: "currency",
    currency,
    // Stripe counts some currencies more finely than they are written. Nothing may be rounded away.
    maximumFractionDigits: 3,
  }).format(Number(amount));
  const unit = interval?.toLowerCase();
  if (!unit) return `${money} once`;
  return intervalCount === 1
    ? `${money} a ${unit}`
    : `${money} every ${count(intervalCount, unit)}`;
}

const chainNames = new Map([
  [1, "Ethereum"],
  [10, "OP Mainnet"],
  [100, "Gnosis"],
  [137, "Polygon"],
  [8453, "Base"],
  [42161, "Arbitrum One"],
]);

export const chainName = (id: number) => chainNames.get(id) ?? `chain ${id}`;

/** What gets someone such a pass. */
export function termsWords(type: PassTermsFragment): string {
  const { stripe, token, poap, guild, directoryGroupName: group } = type;
  if (stripe) {
    return (
      priceWords(stripe.price) + (stripe.termDays ? `, for ${count(stripe.termDays, "day")}` : "")
    );
  }
  if (token) {
    const which = token.tokenID ? `token ${token.tokenID} of` : "the token";
    return `Hold at least ${token.minimum} of ${which} ${token.contract} on ${chainName(token.chainID)}`;
  }
  if (poap) return `Hold a POAP of event ${poap.eventID}, on ${chainName(poap.chainID)}`;
  if (guild) return `Have role ${guild.guildRoleID} of guild ${guild.guildID} at Guild.xyz`;
  if (group) return `Be in the group ${group} of a company’s directory`;
  return type.source === "DIRECTORY"
    ? "From a directory’s group, which may be gone"
    : "Issued by hand";
}

export const goesByWallet = ({ source }: { source: string }) =>
  ["TOKEN", "POAP", "GUILD"].includes(source);
