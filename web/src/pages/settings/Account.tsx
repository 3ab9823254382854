import { useQuery } from "urql";
import { graphql, mutate } from "../../api/index.ts";
import { signOut } from "../../api/session.ts";
import type { AccountQuery } from "../../gql/graphql.ts";
import { chooseTheme, savedTheme, themes } from "../../shell/theme.ts";
import {
  Card,
  Checkbox,
  ConfirmButton,
  EditForm,
  Form,
  Loaded,
  Notice,
  TextField,
  toast,
  type Values,
  words,
} from "../../ui/index.ts";

const accountQuery = graphql(`
  query Account { me { id nameID displayName email emailVerified emailProblem pendingEmail } }
`);

const updateUser = graphql(`
  mutation UpdateAccount($input: UpdateUserInput!, $replaces: UpdateUserInput) {
    updateUser(input: $input, replaces: $replaces) { id pendingEmail }
  }
`);

const deleteUser = graphql(`
  mutation DeleteAccount($id: ID!) { deleteUser(id: $id) }
`);

type Me = NonNullable<AccountQuery["me"]>;

export function Account() {
  const [result] = useQuery({ query: accountQuery });
  return (
    <Loaded result={result}>
      {({ me }) =>
        me && (
          <>
            <Profile {...me} />
            <Email {...me} />
            <Appearance />
            <DeleteAccount {...me} />
          </>
        )
      }
    </Loaded>
  );
}

function Profile({ id, displayName, nameID }: Me) {
  return (
    <Card title="Profile">
      <EditForm
        name="profile"
        submit="Save"
        saved={{ displayName, nameID }}
        read={({ text }) => ({ displayName: text("displayName"), nameID: text("nameID") })}
        parts={{ displayName: "Name", nameID: "Username" }}
        onSave={async (changes, replaces) => {
          await mutate(updateUser, { input: { id, ...changes }, replaces: { id, ...replaces } });
          toast("Saved.");
        }}
      >
        {(shown) => (
          <div className="columns">
            <TextField
              label="Name"
              name="displayName"
              defaultValue={shown.displayName}
              autoComplete="name"
              required
            />
            <TextField
              label="Username"
              name="nameID"
              defaultValue={shown.nameID}
              hint="Lower-case letters, digits and hyphens."
              autoCapitalize="none"
              required
            />
          </div>
        )}
      </EditForm>
    </Card>
  );
}

/** This is no EditForm, since sending it saves nothing yet, and the same address may be sent again. */
function Email({ id, email, emailVerified, emailProblem, pendingEmail }: Me) {
  async function ask({ text }: Values) {
    // A page from before a change of address must not ask for the old one back unawares.
    const variables = { input: { id, email: text("email") }, replaces: { id, email } };
    const { pendingEmail } = (await mutate(updateUser, variables)).updateUser;
    toast(pendingEmail ? `Look for the link at ${pendingEmail}.` : "Saved.");
  }
  return (
    <Card title="Email" lead="Invitations find you by it, and some communities admit you by it.">
      {pendingEmail && emailVerified && (
        <Notice>
          To finish the change, open the link mailed to <b>{pendingEmail}</b>. If none comes, a
          platform admin can verify the address.
        </Notice>
      )}
      {emailProblem && <Notice tone="warn">{emailProblem}</Notice>}
      {email && !emailVerified && (
        <Notice tone="warn">
          This address is not verified, so it counts for nothing yet. Ask for a link below. If none
          comes, a platform admin can verify the address.
        </Notice>
      )}
      <Form
        key={email}
        submit={emailVerified ? "Change address" : "Email me a link"}
        onSubmit={ask}
      >
        <TextField
          label="Email address"
          name="email"
          defaultValue={email ?? ""}
          hint="Memberships that came by your old address end when it changes. That address is told, and can undo the change for a week."
          inputMode="email"
          autoComplete="email"
          autoCapitalize="none"
          required
        />
      </Form>
    </Card>
  );
}

function DeleteAccount({ id }: Me) {
  return (
    <Card
      title="Delete your account"
      lead="This erases your name and address, and cannot be undone."
      actions={
        <ConfirmButton
          label="Delete account"
          title="Delete your account?"
          onConfirm={() => mutate(deleteUser, { id }).then(signOut)}
        >
          Your memberships, passes, tokens, sign-ins and bots end with it. Your own subscriptions
          are cancelled, with no refund, and webhooks that you made stop until someone adopts them.
          If you are the only Owner of a community, hand it over or delete it first. A ban or a
          read-only restriction stays, with a keyed hash of your address.
        </ConfirmButton>
      }
    />
  );
}

function Appearance() {
  return (
    <Card title="Appearance">
      <fieldset className="choices">
        <legend className="visually-hidden">Theme</legend>
        {themes.map((theme) => (
          <Checkbox
            key={theme}
            type="radio"
            name="theme"
            label={words(theme)}
            defaultChecked={theme === savedTheme()}
            onChange={() => chooseTheme(theme)}
          />
        ))}
      </fieldset>
    </Card>
  );
}
