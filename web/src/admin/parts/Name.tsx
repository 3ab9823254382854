import { Link } from "wouter";
import { graphql } from "../../api/index.ts";
import type { AdminNameFragment } from "../../gql/graphql.ts";

graphql(`fragment AdminName on Contributor { __typename id displayName }`);

/** A person's or an organization's name, leading to their page. */
export function Name({ of }: { of: AdminNameFragment }) {
  return <Link href={`/${of.__typename === "User" ? "u" : "c"}/${of.id}`}>{of.displayName}</Link>;
}
