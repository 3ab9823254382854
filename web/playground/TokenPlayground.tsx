import { useState } from "react";
import { AdminTick } from "./AdminTick.tsx";
import { Explorer } from "./Explorer.tsx";
import createHub from "./tabs/create-hub.graphql?raw";
import myHubs from "./tabs/my-hubs.graphql?raw";

// The walk needs the demo's cast, so a real server opens on tabs that work on any database.
const tabs = [{ query: myHubs }, { query: createHub }];

/** The playground of `kith serve`. The token stays in memory, so a reload forgets it. */
export function TokenPlayground() {
  const [typed, setTyped] = useState("");
  const [actAsAdmin, setActAsAdmin] = useState(false);
  const token = typed.trim().replace(/^Bearer\s+/i, "");

  return (
    <Explorer identity={{ token, actAsAdmin }} defaultTabs={tabs}>
      <label>
        Bearer token:
        <input
          type="password"
          autoComplete="off"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
      </label>
      {token ? (
        <AdminTick checked={actAsAdmin} onChange={setActAsAdmin} />
      ) : (
        <p>
          You are anonymous. Make a token in <a href="/settings/tokens">your settings</a>, or with{" "}
          <code>kith token --email you@example.com</code>.
        </p>
      )}
    </Explorer>
  );
}
