import type { AuthorizationPrivilege } from "../../gql/graphql.ts";
import { words } from "../../ui/index.ts";

/** Kith's own actions, in the order that admins are offered them. */
export const privileges: string[] = [
  "READ",
  "SEND_MESSAGES",
  "MANAGE_MESSAGES",
  "COMMUNITY_APPLY",
  "COMMUNITY_JOIN",
  "COMMUNITY_LEAVE",
  "COMMUNITY_INVITE",
  "GRANT",
  "CREATE",
  "UPDATE",
  "MANAGE_ROLES",
  "DELETE",
] satisfies AuthorizationPrivilege[];

/** The wildcard, and the application actions that the built-in roles allow. */
const others = new Map([
  ["*", "Everything"],
  ["VOICE_CONNECT", "Listen in voice rooms"],
  ["VOICE_SPEAK", "Speak in voice rooms"],
]);

/** An application's own action keeps its spelling, in which letter case counts. */
export function actionWords(action: string): string {
  return privileges.includes(action) ? words(action) : (others.get(action) ?? action);
}
