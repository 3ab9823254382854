import { ask, graphql } from "../../api/index.ts";

export const companyQuery = graphql(`
  query SignInCompany($email: String!) { signInCompany(email: $email) { path } }
`);

export const startPath = ({ path }: { path: string }, email: string, returnTo: string) =>
  `${path}?${new URLSearchParams({ return: returnTo, login_hint: email })}`;

/** Where an address signs in through its company, if it does. */
export async function companyPath(email: string, returnTo: string): Promise<string | undefined> {
  const { signInCompany } = await ask(companyQuery, { email });
  return signInCompany ? startPath(signInCompany, email, returnTo) : undefined;
}
