import "graphiql/style.css";
import "./style.css";
import { createRoot } from "react-dom/client";
import { DemoPlayground } from "./DemoPlayground.tsx";
import { fetchPeople } from "./people.ts";
import { TokenPlayground } from "./TokenPlayground.tsx";
import { loadWalk } from "./walk.ts";

async function page() {
  try {
    const people = await fetchPeople();
    if (!people) return <TokenPlayground />;
    return <DemoPlayground people={people} walk={await loadWalk()} />;
  } catch (error) {
    return (
      <p role="alert" className="failure">
        The playground could not start. Check that Kith is running, then reload. ({String(error)})
      </p>
    );
  }
}

const root = document.getElementById("root");
if (!root) throw new Error("index.html has no #root");
createRoot(root).render(await page());
