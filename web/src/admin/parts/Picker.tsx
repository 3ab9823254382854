import { useEffect, useEffectEvent, useState } from "react";
import { ask, graphql } from "../../api/index.ts";
import { Button, Failure, Icon, TextField } from "../../ui/index.ts";

export interface Choice {
  id: string;
  displayName: string;
  /** Tells apart those of one name. */
  detail?: string | null;
}

type Search = (search: string) => Promise<Choice[]>;

interface Props {
  label: string;
  hint?: string;
  search: Search;
  chosen: Choice[];
  onChange: (chosen: Choice[]) => void;
}

/** Chooses some from a list too long to show, by searching it. */
export function Picker({ label, hint, search, chosen, onChange }: Props) {
  const [text, setText] = useState("");
  const [found, setFound] = useState<{ choices?: Choice[]; error?: unknown }>({});
  const find = useEffectEvent(search);

  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(async () => {
      try {
        const choices = text.trim() ? await find(text.trim()) : undefined;
        if (wanted) setFound({ choices });
      } catch (error) {
        if (wanted) setFound({ error });
      }
    }, 200);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [text]);

  // A search of several lists can find one thing twice.
  const offered = found.choices?.filter(
    (choice, _, all) =>
      [...chosen, ...all].find(({ id }) => id === choice.id) === choice && !chosen.includes(choice),
  );
  return (
    <div className="stack tight picker">
      <TextField
        type="search"
        label={label}
        hint={hint}
        placeholder="Search by name"
        autoComplete="off"
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      {!!found.error && <Failure error={found.error} />}
      <div className="cluster" aria-live="polite">
        {text && offered?.length === 0 && <span className="hint">Nothing else has that name.</span>}
        {text &&
          offered?.map((choice) => (
            <Button
              key={choice.id}
              small
              icon="plus"
              onClick={({ currentTarget }) => {
                // This button is about to go, and the keyboard's place with it.
                currentTarget.closest(".picker")?.querySelector("input")?.focus();
                setText("");
                onChange([...chosen, choice]);
              }}
            >
              {choice.displayName}
              {choice.detail && <span className="hint">{choice.detail}</span>}
            </Button>
          ))}
        {chosen.map((choice) => (
          <button
            key={choice.id}
            type="button"
            className="chip"
            aria-label={`Remove ${choice.displayName}`}
            onClick={() => onChange(chosen.filter((other) => other !== choice))}
          >
            {choice.displayName}
            <Icon name="close" />
          </button>
        ))}
      </div>
    </div>
  );
}

const organizationsQuery = graphql(`
  query AdminFindOrganizations($search: String!) {
    organizations(search: $search, first: 8) { nodes { id displayName detail: nameID } }
  }
`);
const groupsQuery = graphql(`
  query AdminFindGroups($search: String!) {
    groups(search: $search, first: 8) { nodes { id displayName: name detail: type } }
  }
`);
const membersQuery = graphql(`
  query AdminFindMembers($id: ID!, $search: String!) {
    community(id: $id) {
      members(search: $search, first: 8) {
        nodes { contributor { id displayName detail: nameID } }
      }
    }
  }
`);

export const findOrganizations: Search = async (search) =>
  (await ask(organizationsQuery, { search })).organizations.nodes;

export const findGroups: Search = async (search) =>
  (await ask(groupsQuery, { search })).groups.nodes;

/** Searches the members of the given communities. */
export const findMembers =
  (...ids: string[]): Search =>
  async (search) => {
    const pages = await Promise.all(
      [...new Set(ids)].map((id) => ask(membersQuery, { id, search })),
    );
    const members = pages.flatMap((page) => page.community?.members?.nodes ?? []);
    return members.map(({ contributor }) => contributor);
  };
