const privileges = {
  READ: "See what is inside",
  CREATE: "Create challenges and opportunities",
  UPDATE: "Change settings",
  DELETE: "Delete it",
  GRANT: "Manage members",
  COMMUNITY_APPLY: "Apply",
  COMMUNITY_JOIN: "Join",
  COMMUNITY_LEAVE: "Leave",
  COMMUNITY_INVITE: "Invite people",
  MANAGE_ROLES: "Manage roles",
  SEND_MESSAGES: "Post",
  MANAGE_MESSAGES: "Moderate posts",
};

const routes = {
  CREATED: "Founder",
  JOINED: "Joined directly",
  APPLICATION: "Applied",
  INVITATION: "Invited",
  ASSIGNED: "Added by an admin",
  EMAIL_LIST: "Email list",
  DOMAIN: "Email domain",
  INVITE: "Invite link",
  IMPORTED: "From a list",
  PASS: "Pass",
  DIRECTORY: "Directory",
  SSO: "Company sign-in",
};

const statuses = {
  OPEN: "Waiting",
  DENIED: "Declined",
  CANCELLED: "Withdrawn",
  NOT_MEMBER: "Not a member",
  APPLICATION_PENDING: "Application pending",
  INVITATION_PENDING: "Invited",
  RESTRICTED: "Read-only",
  ALREADY_MEMBER: "Already a member",
};

const known = new Map(Object.entries({ ...privileges, ...routes, ...statuses }));

export const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** Plain words for an enum's value. One not listed is its own name: ONE_TIME is "One time". */
export function words(value: string): string {
  const plain = value.replaceAll(/[_.]/g, " ").toLowerCase();
  return known.get(value) ?? capital(plain);
}

/** "1 member", "1,200 members". */
export function count(n: number, one: string, many = `${one}s`): string {
  return `${n.toLocaleString()} ${n === 1 ? one : many}`;
}

/** "45 minutes", "90 days". */
export function duration(seconds: number): string {
  const hours = seconds / 3600;
  if (hours < 1) return count(Math.ceil(seconds / 60), "minute");
  return hours < 48 ? count(Math.round(hours), "hour") : count(Math.round(hours / 24), "day");
}

/** "3 members · as Guest". Facts that are empty or false are left out. */
export const dotted = (facts: unknown[]) => facts.filter(Boolean).join(" · ");

const list = new Intl.ListFormat("en");

/** "Ana, Ben and 12 others". */
export function some(names: string[], total: number): string {
  const rest = total - names.length;
  return list.format(rest > 0 ? [...names, count(rest, "other")] : names);
}

/** The same, with five names at most. */
export const few = (names: string[], total = names.length) => some(names.slice(0, 5), total);
