import { useQuery } from "urql";
import { graphql } from "../../api/index.ts";
import { LinkButton, Notice } from "../../ui/index.ts";
import { adminPath, usePlace } from "../place.ts";

const domainsQuery = graphql(`
  query AdminProvenDomains($id: ID!) { community(id: $id) { admission { domains { domain verified } } } }
`);

/** The organization's proven domains, once they are known. */
export function useProvenDomains(): string[] | undefined {
  const [{ data }] = useQuery({ query: domainsQuery, variables: { id: usePlace().id } });
  return data?.community?.admission?.domains.filter((d) => d.verified).map((d) => d.domain);
}

/** Says what cannot be done yet, while the organization has no proven domain. */
export function NeedsDomain({ children }: { children: string }) {
  const { id } = usePlace();
  if (useProvenDomains()?.length !== 0) return null;
  return (
    <Notice
      tone="warn"
      action={
        <LinkButton small href={adminPath(id, "admission/domains")}>
          Prove a domain
        </LinkButton>
      }
    >
      {children}
    </Notice>
  );
}
