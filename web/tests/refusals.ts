// The refusals that the client's forms can meet, and how to provoke each.

/** What is entered in a field: text, whether it is ticked, or the label of an option. */
export type Entered = string | boolean | { label: string };

/** What is entered, the label of the field that the refusal stands beside, and what it says. */
type Attempt = [entered: Record<string, Entered>, beside: string | null, says: string];

export interface Refusing {
  /** A bare name is a page of Harbour Lab's Manage. */
  path: string;
  /** The buttons that lead to the form. */
  press?: string[];
  /** What is entered for every attempt, unless it says otherwise. */
  valid?: Record<string, Entered>;
  submit: string;
  attempts: Attempt[];
}

const past = "2001-01-01";
const long = (length: number) => "long ".repeat(length / 5 + 1);

export const refusing: Refusing[] = [
  {
    path: "/new/hub",
    valid: { Name: "Quay", "Short name": "quay", Description: "" },
    submit: "Create hub",
    attempts: [
      [{ Name: " " }, "Name", "“Name” must not be empty"],
      [{ Name: long(200) }, "Name", "“Name” has 204 characters"],
      [
        { "Short name": "Not short!" },
        "Short name",
        "“Short name” must be 2 to 63 lower-case letters, digits and hyphens",
      ],
      [{ "Short name": "harbour" }, "Short name", "Another hub has that “Short name”"],
      [{ Description: long(10_000) }, "Description", "“Description” has 10004 characters"],
    ],
  },
  {
    path: "/new/group",
    valid: { Name: "Menders", Type: "Club" },
    submit: "Create group",
    attempts: [
      [{ Name: " " }, "Name", "“Name” must not be empty"],
      [{ Type: " " }, "Type", "“Type” must not be empty"],
    ],
  },
  {
    path: "/settings",
    valid: { Name: "Hana Sato", Username: "hana" },
    submit: "Save",
    attempts: [
      [{ Name: " " }, "Name", "“Name” must not be empty"],
      [{ Username: "ana" }, "Username", "Another user has that “Username”"],
    ],
  },
  {
    path: "/settings",
    submit: "Change address",
    attempts: [
      [
        { "Email address": "hana@" },
        "Email address",
        "“Email address” is not a usable email address",
      ],
    ],
  },
  {
    path: "/settings/tokens",
    press: ["New token"],
    valid: { Name: "Tides", "Last day (optional)": "" },
    submit: "Create token",
    attempts: [
      [{ Name: " " }, "Name", "“Name” must not be empty"],
      [
        { "Last day (optional)": past },
        "Last day (optional)",
        "“Last day (optional)” is in the past",
      ],
    ],
  },
  {
    path: "/settings/bots",
    press: ["New bot"],
    valid: {
      Name: "Tider",
      Username: "tider",
      "Email domains (optional)": "",
      "Guides’ addresses (optional)": "",
    },
    submit: "Create bot",
    attempts: [
      [{ Username: "ana" }, "Username", "Another user has that “Username”"],
      [
        { "Email domains (optional)": "not_a..domain" },
        "Email domains (optional)",
        "in “Email domains (optional)” is not a domain",
      ],
      [
        { "Guides’ addresses (optional)": "nobody" },
        "Guides’ addresses (optional)",
        "in “Guides’ addresses (optional)” is not an email address",
      ],
      [
        {
          "Email domains (optional)": "oak.example",
          "Guides’ addresses (optional)": "a@elm.example",
        },
        "Guides’ addresses (optional)",
        "is outside the bot's domains, and would switch the bot off",
      ],
    ],
  },
  {
    path: "/settings/resources",
    press: ["New resource"],
    valid: { Name: "Atlas", Type: "book" },
    submit: "Create",
    attempts: [
      [{ Name: " " }, "Name", "“Name” must not be empty"],
      [{ Type: " " }, "Type", "“Type” must not be empty"],
    ],
  },
  {
    path: "general",
    valid: { Name: "Harbour Lab", "Short name": "harbour" },
    submit: "Save",
    attempts: [
      [{ Name: " " }, "Name", "“Name” must not be empty"],
      [{ "Short name": "commons" }, "Short name", "Another hub has that “Short name”"],
    ],
  },
  {
    path: "rules",
    submit: "Publish version 2",
    attempts: [
      [{ "Text of the rules": " " }, "Text of the rules", "“Text of the rules” must not be empty"],
    ],
  },
  {
    path: "form",
    press: ["Add a question"],
    submit: "Save form",
    attempts: [
      [{ Question: " " }, "Question", "“Question” must not be empty"],
      [{ Question: long(2000) }, "Question", "“Question” has 2004 characters"],
    ],
  },
  {
    path: "invitations",
    press: ["Invite people"],
    valid: {
      "Email addresses": "zoe@birch.example",
      Message: "",
      "Answer by": "",
      "Membership ends": "",
      Role: { label: "Member" },
    },
    submit: "Send invitations",
    attempts: [
      [{ "Email addresses": "" }, "Email addresses", "Type some addresses, or choose a file"],
      [{ Message: long(2000) }, "Message", "“Message” has 2004 characters"],
      [{ "Answer by": past }, "Answer by", "“Answer by” is in the past"],
      [{ "Membership ends": past }, "Membership ends", "“Membership ends” is in the past"],
      [
        { Role: { label: "Owner" }, "Membership ends": "2099-01-01" },
        "Membership ends",
        "Nothing automatic removes an Owner",
      ],
    ],
  },
  {
    path: "requests",
    press: ["Decline Dee Okafor"],
    submit: "Decline",
    attempts: [[{ Reason: long(2000) }, "Reason", "“Reason” has 2004 characters"]],
  },
  {
    path: "members",
    press: ["Manage Gus Lindqvist"],
    submit: "Save end date",
    attempts: [
      [{ "Membership ends": past }, "Membership ends", "“Membership ends” is in the past"],
    ],
  },
  {
    path: "members",
    press: ["Manage Gus Lindqvist"],
    submit: "Give role",
    attempts: [
      [
        { "Another role": { label: "Admin" }, "Until (optional)": past },
        "Until (optional)",
        "“Until (optional)” is in the past",
      ],
    ],
  },
  {
    path: "admission/list",
    valid: { Patterns: "", "Stops admitting after": "" },
    submit: "Save",
    attempts: [
      [{ Patterns: "a@b@c" }, "Patterns", "in patterns is not a usable pattern"],
      [
        { Patterns: Array.from({ length: 201 }, (_, n) => `p${n}*@elm.example`).join("\n") },
        "Patterns",
        "“Patterns” takes at most 200 entries",
      ],
      [
        { "Stops admitting after": past },
        "Stops admitting after",
        "“Stops admitting after” is in the past",
      ],
    ],
  },
  {
    path: "admission/domains",
    press: ["Add a domain"],
    valid: { Domain: "birch.example", "Admit only": "", Refuse: "" },
    submit: "Add domain",
    attempts: [
      [{ Domain: "not a domain" }, "Domain", "“Domain” is not usable: it contains a space"],
      [{ Domain: "*.example" }, "Domain", "“Domain” is not usable"],
      [{ "Admit only": "a@b" }, "Admit only", "in “Admit only” is not a usable pattern"],
      [{ Refuse: "a@b" }, "Refuse", "in “Refuse” is not a usable pattern"],
    ],
  },
  {
    path: "admission/links",
    valid: { "Most uses of a new link": "", "Most days a new link works": "" },
    submit: "Save",
    attempts: [
      [
        { "Most uses of a new link": "0" },
        "Most uses of a new link",
        "“Most uses of a new link” must be more than zero",
      ],
      [
        { "Most days a new link works": "0" },
        "Most days a new link works",
        "“Most days a new link works” must be more than zero",
      ],
      [
        {
          "For one person": false,
          "For a set number of people": false,
          "For a set time": false,
          "With no limit": false,
        },
        "For one person",
        "Allow at least one sort of link, or switch links off",
      ],
    ],
  },
  {
    path: "admission/links",
    press: ["New link"],
    valid: {
      "People who may use it": "1",
      "Days the link works": "",
      "Days the membership lasts": "",
      Note: "",
      "Number of links": "1",
    },
    submit: "Create",
    attempts: [
      [
        { "People who may use it": "0" },
        "People who may use it",
        "“People who may use it” must be more than zero",
      ],
      [
        { "Days the link works": "0" },
        "Days the link works",
        "“Days the link works” is in the past",
      ],
      [
        { "Days the membership lasts": "0" },
        "Days the membership lasts",
        "“Days the membership lasts” must be more than zero",
      ],
      [{ Note: long(2000) }, "Note", "“Note” has 2004 characters"],
      [{ "Number of links": "1001" }, "Number of links", "At most 1000 links are made at once"],
    ],
  },
  {
    path: "admission/links",
    press: ["New template"],
    valid: { Name: "Crew", "Days the link works": "" },
    submit: "Save template",
    attempts: [
      [{ Name: " " }, "Name", "“Name” must not be empty"],
      [
        { "Days the link works": "0" },
        "Days the link works",
        "“Days the link works” must be more than zero",
      ],
    ],
  },
  {
    path: "admission/logic",
    valid: { "My own logic": true },
    submit: "Save",
    attempts: [
      [{ "The same as text": "" }, "The same as text", "“The same as text” must not be empty"],
      [
        { "The same as text": "DOMAIN AND" },
        "The same as text",
        "“The same as text” has a mistake at position 11",
      ],
      [
        { "The same as text": "NOT DOMAIN" },
        "The same as text",
        "“The same as text” would admit someone who matches no method",
      ],
    ],
  },
  {
    path: "admission/logic",
    submit: "Test",
    attempts: [
      [
        { "Email address": "nobody" },
        "Email address",
        "“Email address” is not a usable email address: it has no @",
      ],
    ],
  },
  {
    path: "admission/roles",
    press: ["Add a rule"],
    submit: "Save",
    attempts: [
      [
        { "With an address like": "a@b@c" },
        "With an address like",
        "in “With an address like” is not a usable pattern",
      ],
    ],
  },
  {
    path: "admission/cleanup",
    press: ["Add a rule"],
    submit: "Save",
    attempts: [
      [{ Days: "0" }, "Days", "“Days” must be more than zero"],
      [
        { When: { label: "After days with no visit or post" }, Days: "0" },
        "Days",
        "“Days” must be more than zero",
      ],
      [{ When: { label: "On a date" }, Date: past }, "Date", "“Date” is in the past"],
    ],
  },
  {
    path: "roles",
    press: ["New role", "Add a permission"],
    valid: {
      Name: "Pilot",
      Rank: "30",
      Post: true,
      Where: { label: "Wherever it applies" },
      "Your application's own actions": "",
      "Only if": "",
    },
    submit: "Create role",
    attempts: [
      [{ Name: "Member" }, "Name", "Another role has that name"],
      [{ Rank: "100" }, "Rank", "“Rank” must be from 1 to 99"],
      [{ Post: false }, null, "Choose at least one action for permission 1"],
      [
        { Where: { label: "Only in chosen communities" } },
        "Where",
        "Permission 1: With no communities it would apply nowhere",
      ],
      [
        { "Your application's own actions": long(200) },
        "Your application's own actions",
        "own actions” has 204 characters",
      ],
      [{ "Only if": "user." }, "Only if", "The condition cannot be used"],
      [{ "Only if": "1 + 1" }, "Only if", "The condition cannot be used"],
    ],
  },
  {
    path: "policies",
    press: ["New policy"],
    valid: { Name: "Quiet week", Post: true, "Ends (optional)": "" },
    submit: "Create policy",
    attempts: [
      [{ Name: " " }, "Name", "“Name” must not be empty"],
      [{ "Ends (optional)": past }, "Ends (optional)", "“Ends (optional)” is in the past"],
    ],
  },
  {
    path: "inspector",
    submit: "Inspect",
    attempts: [
      [
        { "Email address or username": "nobody" },
        "Email address or username",
        "There is no such user",
      ],
    ],
  },
  {
    path: "webhooks",
    press: ["New webhook"],
    submit: "Create webhook",
    attempts: [
      [{ URL: "hooks" }, "URL", "“URL” cannot be called"],
      [{ URL: "ftp://hooks.harbour.example" }, "URL", "“URL” cannot be called"],
      [
        { URL: "https://hooks.harbour.example", "Send every event": false },
        null,
        "Choose at least one kind of event",
      ],
    ],
  },
];
