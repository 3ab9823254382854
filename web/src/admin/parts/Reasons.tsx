import type { Effect } from "../../gql/graphql.ts";
import { Icon } from "../../ui/index.ts";

/** What speaks for and against an answer, in the server's own sentences. */
export function Reasons({ reasons }: { reasons: { effect: Effect; text: string }[] }) {
  const distinct = new Map(reasons.map((reason) => [reason.text, reason]));
  return (
    <ul className="reasons">
      {[...distinct.values()].map(({ effect, text }) => (
        <li key={text} className={effect === "ALLOW" ? "good" : "bad"}>
          <Icon name={effect === "ALLOW" ? "check" : "close"} />
          <span>
            <span className="visually-hidden">{effect === "ALLOW" ? "For: " : "Against: "}</span>
            {text}
          </span>
        </li>
      ))}
    </ul>
  );
}
