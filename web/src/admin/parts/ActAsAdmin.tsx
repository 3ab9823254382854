import { toggleAdmin } from "../../api/client.ts";
import { Button, Page } from "../../ui/index.ts";

/** Stands in for a page that a platform admin can use only while acting as one. */
export function ActAsAdmin({ title, lead }: { title: string; lead: string }) {
  return (
    <Page narrow title={title} lead={lead}>
      <div>
        <Button icon="key" onClick={toggleAdmin}>
          Act as platform admin
        </Button>
      </div>
    </Page>
  );
}
