import { useQuery } from "urql";
import { graphql } from "../../api/index.ts";
import { Loaded } from "../../ui/index.ts";
import { usePlace } from "../place.ts";
import { Holders } from "./Holders.tsx";
import { StripeAccount } from "./StripeAccount.tsx";
import { Types } from "./Types.tsx";

const typesQuery = graphql(`
  query AdminPassTypes($id: ID!) { community(id: $id) { passTypes { ...AdminPassType } } }
  fragment AdminPassType on PassType { ...PassTerms autoJoin closed }
`);

export function Passes() {
  const { id, can, parent } = usePlace();
  const [result] = useQuery({ query: typesQuery, variables: { id } });
  return (
    <Loaded result={result}>
      {({ community }) => {
        const types = community?.passTypes ?? [];
        return (
          <>
            <Types types={types} />
            {can("GRANT") && types.length > 0 && <Holders types={types} />}
            {can("UPDATE") && !parent && <StripeAccount />}
          </>
        );
      }}
    </Loaded>
  );
}
