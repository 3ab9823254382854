import { Card, EditForm, TextField, toast } from "../../ui/index.ts";
import { usePlace } from "../place.ts";
import { update } from "./update.ts";

/** For an acting platform admin. */
export function ExternalID() {
  const place = usePlace();
  return (
    <Card title="In your own application" lead="Only a platform admin can change this.">
      <EditForm
        name="external-id"
        submit="Save external ID"
        saved={{ externalID: place.externalID ?? "" }}
        read={({ text }) => ({ externalID: text("externalID") })}
        parts={{ externalID: "External ID" }}
        onSave={async (changes, replaces) => {
          await update(place, changes, replaces);
          toast("Saved.");
        }}
      >
        {(shown) => (
          <TextField
            label="External ID"
            name="externalID"
            hint={`The ID by which your back end names this ${place.noun}.`}
            defaultValue={shown.externalID}
            autoComplete="off"
            autoCapitalize="none"
          />
        )}
      </EditForm>
    </Card>
  );
}
