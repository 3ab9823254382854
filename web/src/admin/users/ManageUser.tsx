import { graphql, mutate } from "../../api/index.ts";
import type { ManagedUserFragment as User } from "../../gql/graphql.ts";
import { useViewer } from "../../shell/viewer.tsx";
import {
  Button,
  Checkbox,
  ConfirmButton,
  DialogButton,
  EditForm,
  TextField,
  toast,
} from "../../ui/index.ts";
import { Merge } from "./Merge.tsx";

graphql(`
  fragment ManagedUser on User {
    id displayName nameID email emailVerified externalID isPlatformAdmin isBot suspended
  }
`);

const updateUser = graphql(`
  mutation AdminUpdateUser($input: UpdateUserInput!, $replaces: UpdateUserInput) {
    updateUser(input: $input, replaces: $replaces) { id }
  }
`);

const suspendUser = graphql(`mutation AdminSuspendUser($id: ID!) { suspendUser(id: $id) { id } }`);

const restoreUser = graphql(`mutation AdminRestoreUser($id: ID!) { restoreUser(id: $id) { id } }`);

const deleteUser = graphql(`mutation AdminDeleteUser($id: ID!) { deleteUser(id: $id) }`);

interface Props {
  user: User;
  onClose: () => void;
}

/** All that an acting platform admin can do to an account. */
export function ManageUser(props: Props) {
  const isViewer = useViewer()?.id === props.user.id;
  return (
    <>
      <Details {...props} />
      {!isViewer && <Actions {...props} />}
    </>
  );
}

const plainText = { autoComplete: "off", autoCapitalize: "none" };

function Details({ user, onClose }: Props) {
  const { id, displayName, nameID } = user;
  return (
    <EditForm
      name="user"
      submit="Save"
      onCancel={onClose}
      saved={{
        displayName,
        nameID,
        email: user.email ?? "",
        emailVerified: !!user.emailVerified,
        externalID: user.externalID ?? "",
      }}
      read={({ text, checked }) => ({
        displayName: text("displayName"),
        nameID: text("nameID"),
        email: text("email"),
        emailVerified: checked("emailVerified"),
        externalID: text("externalID"),
      })}
      parts={{
        displayName: "Name",
        nameID: "Username",
        email: "Email address",
        emailVerified: "Verified",
        externalID: "External ID",
      }}
      onSave={async (changes, replaces) => {
        // A new address is as the box says, whether or not the box was touched.
        const box = changes.email ? { emailVerified: !!user.emailVerified } : {};
        await mutate(updateUser, {
          input: { id, ...box, ...changes },
          replaces: { id, ...replaces },
        });
        toast("Saved.");
        onClose();
      }}
    >
      {(shown) => (
        <>
          <div className="columns">
            <TextField
              label="Name"
              name="displayName"
              defaultValue={shown.displayName}
              maxLength={200}
              autoComplete="off"
              required
            />
            <TextField
              label="Username"
              name="nameID"
              defaultValue={shown.nameID}
              {...plainText}
              required
            />
          </div>
          {!user.isBot && (
            <>
              <TextField
                label="Email address"
                name="email"
                inputMode="email"
                defaultValue={shown.email}
                {...plainText}
              />
              <Checkbox
                label="I know that this address is theirs"
                name="emailVerified"
                hint="Whoever reads its mail can then sign in to this account."
                defaultChecked={shown.emailVerified}
              />
            </>
          )}
          <TextField
            label="External ID"
            name="externalID"
            hint="Their ID in your own application."
            defaultValue={shown.externalID}
            {...plainText}
          />
        </>
      )}
    </EditForm>
  );
}

function Actions({ user, onClose }: Props) {
  const { id, displayName: name } = user;
  const done = (news: string) => () => {
    toast(news);
    onClose();
  };
  return (
    <section className="stack tight" aria-label="The whole account">
      <h3>The whole account</h3>
      <div className="cluster">
        {user.suspended ? (
          <Button
            small
            onClick={() =>
              mutate(restoreUser, { id }).then(done(`${name} is restored, and can sign in again.`))
            }
          >
            Restore
          </Button>
        ) : (
          <ConfirmButton
            small
            label="Suspend"
            title={`Suspend ${name}?`}
            onConfirm={() => mutate(suspendUser, { id }).then(done(`${name} is suspended.`))}
          >
            They are signed out everywhere, their tokens end, and their bots, links and invitations
            stop working. Their memberships are kept for when you restore them, even as a
            community’s only Owner.
          </ConfirmButton>
        )}
        {!user.isBot && !user.isPlatformAdmin && !user.suspended && (
          <DialogButton small label="Merge" title={`Merge ${name} into another account`}>
            {(close) => <Merge user={user} onCancel={close} onDone={onClose} />}
          </DialogButton>
        )}
        <ConfirmButton
          small
          label="Delete"
          title={`Delete ${name}?`}
          onConfirm={() => mutate(deleteUser, { id }).then(done(`${name} is deleted.`))}
        >
          Their memberships, tokens, sign-ins and bots end with the account. This cannot be undone.
          To stop someone for a while, suspend them.
        </ConfirmButton>
      </div>
    </section>
  );
}
