import { createContext, use } from "react";
import { graphql } from "../../api/index.ts";
import type { AccessMethod, UpdateAdmissionInput } from "../../gql/graphql.ts";

export type { AdminAdmissionFragment as Settings } from "../../gql/graphql.ts";

export const settingsQuery = graphql(`
  query AdminAdmission($id: ID!) { community(id: $id) { admission { ...AdminAdmission } } }
  fragment AdminAdmission on Admission {
    methods { method state count }
    combineMethod
    customLogic
    priority
    conflictResolution
    defaultRole { id }
    roleRules { method emailPattern priority role { id } }
    cleanupEnabled
    cleanupRules { method action afterSeconds atDate afterInactiveSeconds }
    emailList { enabled patterns expiresAt allowDomainOverride autoRole { id } }
    emailsExportURL
    domainSettings { enabled requireVerification allowEmailOverride }
    domains { ...AdminDomain }
  }
  fragment AdminDomain on DomainAccess {
    id
    domain
    verified
    proof
    recordName
    recordValue
    allowSubdomains
    autoJoin
    autoJoinEntry { ...EntryTerms }
    allowedPaths
    deniedPaths
    memberCount
    autoRole { id name }
  }
`);

export type Changes = Omit<UpdateAdmissionInput, "communityID">;

export const methodNames = {
  EMAIL_LIST: "Email list",
  DOMAIN: "Email domain",
  INVITE: "Invite link",
  PASS: "Pass",
};

/** Each method as something true of a person. */
export const methodTests = {
  EMAIL_LIST: "is on the email list",
  DOMAIN: "has an address at a domain",
  INVITE: "has an invite link",
  PASS: "holds a pass",
};

/** The methods that the community has. Passes are one only once it has a type of them. */
export const MethodsContext = createContext<AccessMethod[]>([]);

/** The community's methods as the options of a Select, in some words. */
export function useMethodOptions(words: Record<AccessMethod, string> = methodNames) {
  return use(MethodsContext).map((method) => [method, words[method]] as const);
}
