import { Button, Card, EditForm, formatDate, toast } from "../../ui/index.ts";
import { previewFirst } from "../parts/Changes.tsx";
import { DateField, dateOf, datePart } from "../parts/fields.tsx";
import { usePlace } from "../place.ts";
import { proposal, update } from "./update.ts";

const readOnly = "Members can read it and leave it, and nothing else.";

/** No date is sent as "not archived", since a null leaves a field as it is. */
const dated = (archiveAt?: string | null) => (archiveAt ? { archiveAt } : { archived: false });

export function Archive() {
  const place = usePlace();
  if (place.parent?.archived) {
    const lead = `It is archived along with ${place.parent.displayName}, and comes back with it.`;
    return <Card title="Archived" lead={lead} />;
  }

  async function setArchived(archived: boolean) {
    const confirm = archived ? "Archive" : "Reopen";
    await previewFirst(proposal(place, { archived }), {
      title: `${confirm} ${place.displayName}?`,
      confirm,
      danger: archived,
    });
    await update(place, { archived });
    toast(archived ? "Archived." : "It is open again.");
  }

  async function setDate(archiveAt?: string | null, former?: string | null) {
    if (archiveAt) {
      await previewFirst(proposal(place, { archived: true }), {
        title: `Archive ${place.displayName} on ${formatDate(archiveAt)}?`,
        lead: "Nothing changes until then. This is what archiving it would do today.",
      });
    }
    await update(place, dated(archiveAt), dated(former));
    toast(archiveAt ? "It will archive itself that day." : "It will stay open.");
  }

  if (place.archived) {
    const reopen = <Button onClick={() => setArchived(false)}>Reopen</Button>;
    return <Card title="Archived" lead={readOnly} actions={reopen} />;
  }
  return (
    <Card title="Archive" lead="Makes it read-only. You can reopen it at any time.">
      <EditForm
        name="archive"
        submit="Save date"
        actions={<Button onClick={() => setArchived(true)}>Archive now</Button>}
        saved={{ archiveAt: place.archivedAt }}
        read={(values) => ({ archiveAt: dateOf(values, "archiveAt") })}
        parts={{
          archiveAt: datePart("Archive by itself on"),
        }}
        onSave={(changes, replaces) => setDate(changes.archiveAt, replaces.archiveAt)}
      >
        {(shown) => (
          <DateField
            label="Archive by itself on"
            name="archiveAt"
            hint="Leave empty to keep it open."
            saved={shown.archiveAt}
          />
        )}
      </EditForm>
    </Card>
  );
}
