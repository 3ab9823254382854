import { useCallback, useState } from "react";
import { AdminTick } from "./AdminTick.tsx";
import { Explorer } from "./Explorer.tsx";
import { memoryStorage } from "./memoryStorage.ts";
import type { Person } from "./people.ts";
import type { Step } from "./walk.ts";

// Tabs saved by the browser would hide the walk, and hold the IDs of an earlier demo.
const storage = memoryStorage();

/** The playground of `kith demo`: a walk through the main job, and a choice of sample people. */
export function DemoPlayground({ people, walk }: { people: Person[]; walk: Step[] }) {
  const [{ nameID, actAsAdmin }, setChoice] = useState({ nameID: "", actAsAdmin: false });
  const person = people.find((candidate) => candidate.nameID === nameID);

  const followTab = useCallback(
    (title: string) => {
      const step = walk.find((candidate) => candidate.title === title);
      if (step) setChoice({ nameID: step.person, actAsAdmin: false });
    },
    [walk],
  );

  return (
    <Explorer
      identity={{ token: person?.token, actAsAdmin }}
      defaultTabs={walk}
      storage={storage}
      onTabOpen={followTab}
    >
      <label>
        You are:
        <select
          value={person?.nameID ?? ""}
          onChange={(event) => setChoice({ nameID: event.target.value, actAsAdmin: false })}
        >
          <option value="">Anonymous</option>
          {people.map((option) => (
            <option key={option.nameID} value={option.nameID}>
              {option.displayName} ({option.email})
            </option>
          ))}
        </select>
      </label>
      {person?.admin && (
        <AdminTick
          checked={actAsAdmin}
          onChange={(checked) => setChoice({ nameID, actAsAdmin: checked })}
        />
      )}
      <p role="status">{person?.about ?? "Not signed in: requests carry no token."}</p>
    </Explorer>
  );
}
