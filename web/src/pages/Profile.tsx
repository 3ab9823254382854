import { useQuery } from "urql";
import { graphql } from "../api/index.ts";
import { useViewer } from "../shell/viewer.tsx";
import { Badge, Card, LinkButton, Loaded, NotFound } from "../ui/index.ts";
import { BotWebhooks } from "./BotWebhooks.tsx";
import { Hero } from "./community/Hero.tsx";
import { MembershipList } from "./MembershipList.tsx";
import { ProfileBan } from "./ProfileBan.tsx";

const profileQuery = graphql(`
  query Profile($id: ID!) { user(id: $id) { id nameID displayName isBot } }
`);

export function Profile({ id }: { id: string }) {
  const me = useViewer();
  const [result] = useQuery({ query: profileQuery, variables: { id } });
  return (
    <Loaded result={result}>
      {({ user }) =>
        user ? (
          <div className="page narrow">
            <Hero
              person
              subject={{ displayName: user.displayName, description: `@${user.nameID}` }}
              above={user.isBot && <Badge>Bot</Badge>}
              corner={
                user.id === me?.id ? (
                  <LinkButton icon="settings" href="/settings">
                    Settings
                  </LinkButton>
                ) : (
                  <ProfileBan user={user} />
                )
              }
            />
            <Card title="Memberships">
              <MembershipList userID={user.id} />
            </Card>
            {user.isBot && <BotWebhooks id={user.id} />}
          </div>
        ) : (
          <NotFound />
        )
      }
    </Loaded>
  );
}
