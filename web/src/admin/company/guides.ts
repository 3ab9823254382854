// What to do in each provider's own console.

export type Guide = Record<"Entra ID" | "Okta" | "Google Workspace" | "Another provider", string[]>;

export const guides: Record<"OIDC" | "SAML" | "SCIM", Guide> = {
  OIDC: {
    "Entra ID": [
      "Under App registrations, choose New registration, for this organization’s accounts only. Give it the redirect URI, for the platform Web.",
      "Under Certificates & secrets, make a client secret, and copy its value.",
      "Under Token configuration, add the optional claim “email” to the ID token. Each person needs an address in their profile.",
      "Enter the settings here. The issuer is https://login.microsoftonline.com/<Directory (tenant) ID>/v2.0, and the client ID is the Application ID.",
    ],
    Okta: [
      "Under Applications, choose Create App Integration, then OpenID Connect and Web Application.",
      "Give it the redirect URI as its sign-in redirect URI, and assign the people or groups who may use it.",
      "Enter the settings here. The issuer is your Okta address, such as https://oak.okta.com. The client ID and secret are on the General tab.",
    ],
    "Google Workspace": [
      "In the Google Cloud console, set the audience of the consent screen to Internal.",
      "Make an OAuth client of the type Web application, and add the redirect URI to its authorized ones.",
      "Enter the settings here. The issuer is https://accounts.google.com.",
    ],
    "Another provider": [
      "Register a client for the code flow, with the redirect URI. Kith asks for the scopes openid, email and profile.",
      "If it has back-channel logout, give it that URI, and signing out there signs out here.",
      "Enter its issuer, and the client’s ID and secret, here.",
    ],
  },
  SAML: {
    "Entra ID": [
      "Under Enterprise applications, create your own non-gallery application, and open Single sign-on, then SAML.",
      "In Basic SAML Configuration, give the entity ID as the identifier, the reply URL and the logout URL.",
      "In Attributes & Claims, make the unique user identifier user.objectid, in the persistent format, so that a rename does not make a new person.",
      "Assign the people or groups who may use it. Enter the App Federation Metadata Url here, as the metadata.",
    ],
    Okta: [
      "Under Applications, choose Create App Integration, then SAML 2.0.",
      "Give the reply URL as the single sign-on URL, and the entity ID as the audience URI. Leave the assertion unencrypted.",
      "Add the attribute statement “email” with the value user.email, and if you like their names.",
      "Assign the people or groups who may use it. Enter the metadata URL from the Sign On tab here.",
    ],
    "Google Workspace": [
      "In the Admin console, under Web and mobile apps, add a custom SAML app, and download its metadata.",
      "Give the reply URL as the ACS URL, and the entity ID. Keep the primary email as the Name ID.",
      "Turn it on for the people who may use it. Paste the downloaded XML here, as the metadata.",
    ],
    "Another provider": [
      "Give it the entity ID and the reply URL. The entity ID also serves Kith’s metadata.",
      "Have it sign the assertion or the response with SHA-256, and not encrypt it.",
      "Have it send a NameID that does not change, and the attribute “email” unless that is the address.",
    ],
  },
  SCIM: {
    "Entra ID": [
      "Under Enterprise applications, open a non-gallery application, or create one. Open Provisioning, and make it automatic.",
      "Give the SCIM URL as the tenant URL, and the token as the secret token. Test the connection.",
      "Assign the people and groups to send, and start provisioning.",
      "Entra sends changes about every 40 minutes. To put someone out sooner, use Provision on demand.",
    ],
    Okta: [
      "On the General tab of a SAML application, enable SCIM provisioning. Beside OpenID Connect, add a second application for this.",
      "On the Provisioning tab, give the SCIM URL as the base URL, and “email” as the unique identifier. Choose HTTP Header, and give the token.",
      "Under To App, enable creating, updating and deactivating users. Assign people, and push groups.",
      "Okta sends nothing when someone is only suspended. Deactivate or unassign them.",
    ],
    "Google Workspace": [
      "Google provisions only the applications in its own catalogue, so it cannot call this directory.",
      "People still become members when they first sign in. To take leavers out, export your users, and run that under Sync from a file.",
    ],
    "Another provider": [
      "Give it the SCIM URL, and the token as a bearer token.",
      "Have it send each person’s address as their primary one, or as their user name.",
    ],
  },
};
