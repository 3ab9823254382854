import { useState } from "react";
import { graphql, mutate, toProblem } from "../../api/index.ts";
import type { NotificationTopic } from "../../gql/graphql.ts";
import { Card, Checkbox, plainly, toast, words } from "../../ui/index.ts";
import type { Place } from "./place.ts";

const setTopic = graphql(`
  mutation SetTopic($id: ID!, $topic: NotificationTopic!, $enabled: Boolean!) {
    setNotificationTopic(communityID: $id, topic: $topic, enabled: $enabled) { id }
  }
`);

const topics: NotificationTopic[] = ["UPDATES", "DISCUSSIONS", "NEW_MEMBERS"];

export function Topics({ place }: { place: Place }) {
  return (
    <Card title="Follow" lead="What you switch on comes to your feed and your mail.">
      {topics.map((topic) => (
        <Topic key={topic} id={place.id} topic={topic} saved={place.myTopics.includes(topic)} />
      ))}
    </Card>
  );
}

function Topic({ id, topic, saved }: { id: string; topic: NotificationTopic; saved: boolean }) {
  // The switch moves at once, and follows the server again when the server has caught up.
  const [wanted, setWanted] = useState<boolean>();
  if (wanted === saved) setWanted(undefined);

  function change(enabled: boolean) {
    setWanted(enabled);
    mutate(setTopic, { id, topic, enabled }).catch((error) => {
      setWanted(undefined);
      toast(plainly(toProblem(error)), "bad");
    });
  }

  return (
    <Checkbox
      role="switch"
      label={words(topic)}
      checked={wanted ?? saved}
      onChange={({ target }) => change(target.checked)}
    />
  );
}
