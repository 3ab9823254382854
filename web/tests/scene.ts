// Setting a scene through the API, as one of the demo's cast.

import type { Demo } from "./client.ts";

/** A name that a phone cannot show on one line. */
export const longName = "Fishing Villages of the Northern Estuary and Their Many Neighbours";

export function actAs(demo: Demo, who: string) {
  /** Runs one field of Mutation, written out, and returns its answer. */
  async function run(field: string) {
    return (await demo.api(who, `mutation { it: ${field} }`)).it;
  }

  /** Runs a mutation whose input's type is named after it. */
  async function make(name: string, input: object, selection = "id") {
    const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input`;
    const mutation = `mutation($input: ${type}!) { it: ${name}(input: $input) { ${selection} } }`;
    return (await demo.api(who, mutation, { input })).it;
  }

  async function read(id: string, fields: string) {
    return (await demo.api(who, `{ community(id: "${id}") { ${fields} } }`)).community;
  }

  async function hub(nameID: string, displayName = longName): Promise<string> {
    return (await make("createHub", { nameID, displayName })).id;
  }

  async function roleID(id: string, name: string): Promise<string> {
    const { roles } = await read(id, "roles { id name }");
    return roles.find((role: { name: string }) => role.name === name).id;
  }

  const admit = (communityID: string, settings: object) =>
    make("updateAdmission", { communityID, ...settings }, "combineMethod");

  async function link(communityID: string, terms: object = {}) {
    const made = await make("createInviteLink", { communityID, ...terms }, "code link { label }");
    return { code: made.code, label: made.link.label, path: `/invite/${made.code}` };
  }

  /** Brings others in by a link. */
  async function bring(communityID: string, others: string[], terms: object = {}) {
    const { code } = await link(communityID, terms);
    for (const other of others) {
      await actAs(demo, other).run(`redeemInviteLink(code: "${code}") { __typename }`);
    }
  }

  const id = async (): Promise<string> => (await demo.api(who, "{ me { id } }")).me.id;

  return { run, make, read, hub, roleID, admit, link, bring, id };
}
