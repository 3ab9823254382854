import { useEffect, useState } from "react";
import { post, restartAt } from "../../api/session.ts";
import { Avatar, Button, Card, Loaded, Row } from "../../ui/index.ts";

interface Person {
  nameID: string;
  displayName: string;
  about: string;
}

/** The demo's cast, any of whom a visitor may be. */
export function DemoPeople({ returnTo }: { returnTo: string }) {
  const [result, setResult] = useState<{ data?: Person[]; error?: unknown }>({});
  useEffect(() => {
    fetch("/demo/people")
      .then((response) => response.json())
      .then(
        (data) => setResult({ data }),
        (error) => setResult({ error }),
      );
  }, []);

  async function become({ nameID }: Person) {
    await post("/demo/sign-in", { nameID });
    restartAt(returnTo);
  }

  return (
    <Card title="Or be someone from the demo" lead="They are made up, and nothing here is kept.">
      <Loaded result={result}>
        {(people) => (
          <ul className="rows unbroken">
            {people.map((person) => (
              <Row
                key={person.nameID}
                before={<Avatar name={person.displayName} />}
                title={person.displayName}
                detail={person.about}
              >
                <Button
                  small
                  aria-label={`Sign in as ${person.displayName}`}
                  onClick={() => become(person)}
                >
                  Sign in
                </Button>
              </Row>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
