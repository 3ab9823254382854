import { useState } from "react";
import { Link } from "wouter";
import { graphql, mutate, usePaged } from "../../api/index.ts";
import type { OwnBotFragment } from "../../gql/graphql.ts";
import {
  Avatar,
  Card,
  ConfirmButton,
  Dialog,
  DialogButton,
  EditForm,
  Empty,
  Form,
  LinkButton,
  PagedRows,
  Row,
  Secret,
  TextArea,
  TextField,
  type Values,
} from "../../ui/index.ts";
import { HandOver } from "./HandOver.tsx";

graphql(`
  fragment OwnBot on Bot {
    id user { nameID displayName }
    restrictedToEmailDomains guideEmails disallowedResponse stateMessageResponse allowedResponse
  }
`);

const botsQuery = graphql(`
  query Bots($after: String) {
    me { bots(after: $after) { nodes { ...OwnBot } totalCount pageInfo { hasNextPage endCursor } } }
  }
`);

const createBot = graphql(`
  mutation CreateBot($input: CreateBotInput!) { createBot(input: $input) { token { secret } } }
`);

const updateBot = graphql(`
  mutation UpdateBot($input: UpdateBotInput!, $replaces: UpdateBotInput) {
    updateBot(input: $input, replaces: $replaces) { id }
  }
`);

const rotateToken = graphql(`
  mutation RotateBotToken($id: ID!) { rotateBotToken(id: $id) { secret } }
`);

const deleteBot = graphql(`
  mutation DeleteBot($id: ID!) { deleteBot(id: $id) }
`);

export function Bots() {
  const list = usePaged(botsQuery, {}, (data) => data.me?.bots);
  const [secret, setSecret] = useState<string>();
  const forget = () => setSecret(undefined);
  return (
    <Card title="Your bots" actions={<NewBot onToken={setSecret} />}>
      <p className="hint">
        To bring one into a community, choose it beside the community’s button. Where you manage
        members, use “Add a member”.
      </p>
      <PagedRows
        list={list}
        empty={
          <Empty icon="chat" title="No bots yet">
            A bot is a program that takes part as a member.
          </Empty>
        }
      >
        {(bot) => <Bot key={bot.id} bot={bot} onToken={setSecret} />}
      </PagedRows>
      {secret && (
        <Dialog title="The bot’s token" onClose={forget}>
          <Secret label="the token" value={secret} onDone={forget} />
        </Dialog>
      )}
    </Card>
  );
}

function Bot({ bot, onToken }: { bot: OwnBotFragment; onToken: (secret: string) => void }) {
  const { id, user } = bot;
  return (
    <Row
      before={<Avatar name={user.displayName} />}
      title={<Link href={`/u/${id}`}>{user.displayName}</Link>}
      detail={`@${user.nameID}`}
    >
      <EditBot bot={bot} />
      <LinkButton small href={`/u/${id}`}>
        Webhooks<span className="visually-hidden"> of {user.displayName}</span>
      </LinkButton>
      <ConfirmButton
        small
        label="Replace token"
        title={`Replace the token of ${user.displayName}?`}
        onConfirm={async () => onToken((await mutate(rotateToken, { id })).rotateBotToken.secret)}
      >
        Every token that it has ends at once, so the bot stops working until you give it the new
        one.
      </ConfirmButton>
      <HandOver id={id} name={user.displayName} />
      <ConfirmButton
        small
        label="Delete"
        title={`Delete ${user.displayName}?`}
        onConfirm={() => mutate(deleteBot, { id })}
      >
        It leaves every community, and its tokens and webhooks end. It cannot be brought back.
      </ConfirmButton>
    </Row>
  );
}

function NewBot({ onToken }: { onToken: (secret: string) => void }) {
  return (
    <DialogButton small icon="plus" label="New bot">
      {(close) => (
        <Form
          submit="Create bot"
          onCancel={close}
          onSubmit={async (values) => {
            const input = { nameID: values.text("nameID"), ...settingsOf(values) };
            const created = await mutate(createBot, { input });
            close();
            onToken(created.createBot.token.secret);
          }}
        >
          <div className="columns">
            <TextField label="Name" name="displayName" required />
            <TextField
              label="Username"
              name="nameID"
              hint="Posts name it by this, after an @."
              autoCapitalize="none"
              required
            />
          </div>
          <RuleFields />
        </Form>
      )}
    </DialogButton>
  );
}

const messages = {
  disallowedResponse: "What it posts when it is switched off",
  stateMessageResponse: "What it answers while it is off",
  allowedResponse: "What it posts when it is back on",
};

function EditBot({ bot: { id, user, ...settings } }: { bot: OwnBotFragment }) {
  return (
    <DialogButton small label="Edit" title={`Edit ${user.displayName}`}>
      {(close) => (
        <EditForm
          name="bot"
          submit="Save"
          onCancel={close}
          saved={{ displayName: user.displayName, ...settings }}
          read={(values) => ({
            ...settingsOf(values),
            disallowedResponse: values.text("disallowedResponse"),
            stateMessageResponse: values.text("stateMessageResponse"),
            allowedResponse: values.text("allowedResponse"),
          })}
          parts={{
            displayName: "Name",
            restrictedToEmailDomains: "Email domains",
            guideEmails: "Guides’ addresses",
            ...messages,
          }}
          onSave={async (changes, replaces) => {
            await mutate(updateBot, { input: { id, ...changes }, replaces: { id, ...replaces } });
            close();
          }}
        >
          {(shown) => (
            <>
              <TextField
                label="Name"
                name="displayName"
                defaultValue={shown.displayName}
                required
              />
              <RuleFields bot={shown} />
              {Object.entries(messages).map(([name, label]) => (
                <TextArea
                  key={name}
                  name={name}
                  label={label}
                  defaultValue={shown[name as keyof typeof messages]}
                  placeholder="Nothing"
                  rows={2}
                />
              ))}
            </>
          )}
        </EditForm>
      )}
    </DialogButton>
  );
}

function RuleFields({ bot }: { bot?: ReturnType<typeof settingsOf> }) {
  return (
    <>
      <TextField
        label="Email domains (optional)"
        name="restrictedToEmailDomains"
        defaultValue={bot?.restrictedToEmailDomains.join(", ")}
        hint="It is off wherever a member’s address is outside these. Separate them with commas."
      />
      <TextField
        label="Guides’ addresses (optional)"
        name="guideEmails"
        defaultValue={bot?.guideEmails.join(", ")}
        hint="It is off wherever none of these people is a member."
      />
    </>
  );
}

function settingsOf({ text }: Values) {
  const list = (name: string) =>
    text(name)
      .split(/[\s,;]+/)
      .filter(Boolean);
  return {
    displayName: text("displayName"),
    restrictedToEmailDomains: list("restrictedToEmailDomains"),
    guideEmails: list("guideEmails"),
  };
}
