import type { ReactNode } from "react";
import { graphql, mutate } from "../api/index.ts";
import { DialogButton, Form, TextArea, toast } from "../ui/index.ts";
import { useEnding } from "./preview.tsx";

const ban = graphql(`
  mutation Ban($input: MemberInput!, $reason: String) { banMember(input: $input, reason: $reason) }
`);

interface Named {
  id: string;
  displayName: string;
}

interface FormProps {
  /** Either is undefined until the children have chosen it. */
  who: Named | undefined;
  from: Named | undefined;
  onCancel: () => void;
  onBanned: () => void;
  children?: ReactNode;
}

/** Says what a ban would end, takes its reason, and imposes it. */
export function BanForm({ who, from, onCancel, onBanned, children }: FormProps) {
  const input = who && from && { communityID: from.id, contributorID: who.id };
  const ending = useEnding(input && { ban: input });
  return (
    <Form
      danger
      submit="Ban"
      disabled={!ending.known}
      onCancel={onCancel}
      onSubmit={async (values) => {
        if (!input) return;
        await mutate(ban, { input, reason: values.text("reason") || null });
        toast(`${who.displayName} is banned from ${from.displayName}.`);
        onBanned();
      }}
    >
      {children}
      {ending.shown}
      <p>
        Any bots of theirs are removed too. Every way in, there and below, is closed until the ban
        is lifted.
      </p>
      <TextArea label="Reason, for other admins" name="reason" maxLength={2000} />
    </Form>
  );
}

interface ButtonProps {
  who: Named;
  from: Named;
  /** For a row of a list, where it is small and named after its person. */
  inRow?: boolean;
  onBanned?: () => void;
}

export function BanButton({ who, from, inRow, onBanned }: ButtonProps) {
  return (
    <DialogButton
      small={inRow}
      label="Ban"
      about={inRow ? who.displayName : undefined}
      title={`Ban ${who.displayName} from ${from.displayName}?`}
    >
      {(close) => (
        <BanForm
          who={who}
          from={from}
          onCancel={close}
          onBanned={() => {
            close();
            onBanned?.();
          }}
        />
      )}
    </DialogButton>
  );
}
