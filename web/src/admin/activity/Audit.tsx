import { useState } from "react";
import { useSearchParams } from "wouter";
import { ask, graphql, usePaged } from "../../api/index.ts";
import type { AuditFilter, AdminEventFragment as Event } from "../../gql/graphql.ts";
import {
  Badge,
  Button,
  Card,
  Checkbox,
  Empty,
  Options,
  PagedRows,
  Select,
  TextField,
  When,
} from "../../ui/index.ts";
import { downloadCSV } from "../parts/download.ts";
import { type Choice, Picker } from "../parts/Picker.tsx";
import { usePlace } from "../place.ts";
import { eventName, useEventTypes } from "./events.ts";

const logQuery = graphql(`
  query AdminAudit($id: ID!, $filter: AuditFilter, $after: String) {
    community(id: $id) {
      auditLog(filter: $filter, first: 30, after: $after) {
        nodes { ...AdminEvent }
        totalCount
        pageInfo { hasNextPage endCursor }
      }
    }
  }
  fragment AdminEvent on Event {
    id
    type
    sentence
    at
    actedAsAdmin
    external
    data
    actor { id displayName }
    contributor { id displayName }
  }
`);
const peopleQuery = graphql(`
  query AdminAuditPeople($id: ID!, $search: String!) {
    community(id: $id) { auditLogPeople(search: $search, first: 8) { id displayName detail: nameID } }
  }
`);
const exportQuery = graphql(`
  query AdminAuditExport($id: ID!, $filter: AuditFilter, $after: String) {
    community(id: $id) {
      auditLogCSV(filter: $filter, after: $after) { csv pageInfo { hasNextPage endCursor } }
    }
  }
`);

async function exportLog(id: string, filter: AuditFilter) {
  const parts: string[] = [];
  let after: string | null | undefined;
  do {
    const part = (await ask(exportQuery, { id, filter, after })).community?.auditLogCSV;
    parts.push(part?.csv ?? "");
    after = part?.pageInfo.hasNextPage ? part.pageInfo.endCursor : null;
  } while (after);
  downloadCSV("audit-log.csv", parts);
}

/** A date field's day at a time of day, or null while its year is still being typed. */
function instant(day: string, time: string): string | null {
  return /^[2-9]\d{3}-/.test(day) ? new Date(`${day}T${time}`).toISOString() : null;
}

export function Audit() {
  const { id } = usePlace();
  const types = useEventTypes();
  const about = useSearchParams()[0].get("about");
  const [people, setPeople] = useState<Choice[]>(about ? [{ id: about, displayName: "" }] : []);
  const [narrowed, setNarrowed] = useState<AuditFilter>({});
  const narrow = (change: AuditFilter) => setNarrowed({ ...narrowed, ...change });
  const filter = { ...narrowed, contributorID: people[0]?.id };
  const list = usePaged(logQuery, { id, filter }, (data) => data.community?.auditLog);

  // Someone named by the page's address has no name yet, but their events carry it.
  const mentioned = list.nodes?.flatMap((event) => [event.actor, event.contributor]);
  const chosen = people.map(
    (person) =>
      mentioned?.find((other) => other?.id === person.id) ?? {
        ...person,
        displayName: person.displayName || "One member",
      },
  );

  return (
    <Card
      title="Audit log"
      lead="Everything that has happened here and below, newest first."
      actions={<Button onClick={() => exportLog(id, filter)}>Download CSV</Button>}
    >
      <div className="columns filters">
        <Select
          label="Event"
          onChange={({ target }) => narrow({ types: target.value ? [target.value] : null })}
        >
          <option value="">Any</option>
          <Options of={types.map((type) => [type, eventName(type)])} />
        </Select>
        <Picker
          label="By or about"
          search={async (search) =>
            (await ask(peopleQuery, { id, search })).community?.auditLogPeople ?? []
          }
          chosen={chosen}
          onChange={(next) => setPeople(next.slice(-1))}
        />
        <TextField
          type="date"
          label="From"
          onChange={({ target }) => narrow({ since: instant(target.value, "00:00") })}
        />
        <TextField
          type="date"
          label="To"
          onChange={({ target }) => narrow({ until: instant(target.value, "24:00") })}
        />
      </div>
      <Checkbox
        label="Only what involves external members"
        onChange={({ target }) => narrow({ external: target.checked || null })}
      />
      <hr />
      <PagedRows compact list={list} empty={<Empty icon="search" title="No events match" />}>
        {(event) => <Entry key={event.id} event={event} />}
      </PagedRows>
    </Card>
  );
}

function Entry({ event }: { event: Event }) {
  return (
    <li>
      <details className="event">
        <summary>
          <span className="grow">
            {event.sentence} {event.external && <Badge tone="warn">External</Badge>}{" "}
            {event.actedAsAdmin && <Badge tone="info">As platform admin</Badge>}
          </span>
          <span className="hint">
            <When at={event.at} />
          </span>
        </summary>
        <pre>{`Event ${event.id}, ${event.type}, ${event.at}\n${JSON.stringify(event.data, null, 2)}`}</pre>
      </details>
    </li>
  );
}
