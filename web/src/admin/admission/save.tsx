import { graphql, mutate } from "../../api/index.ts";
import { askFirst, toast } from "../../ui/index.ts";
import { usePlace } from "../place.ts";
import type { Changes } from "./settings.ts";
import { Shifts, shiftsBy } from "./WhoGetsIn.tsx";

const updateAdmission = graphql(`
  mutation AdminUpdateAdmission($input: UpdateAdmissionInput!, $replaces: UpdateAdmissionInput) {
    updateAdmission(input: $input, replaces: $replaces) { combineMethod }
  }
`);

/**
 * Returns the function that saves some of the settings and leaves the rest. It asks first if that
 * changes who gets in or on what terms, or if there is a warning to give.
 */
export function useSave() {
  const { id: communityID } = usePlace();
  return async (changes: Changes, replaces: Changes, warning?: string) => {
    const input = { ...changes, communityID };
    const shifts = await shiftsBy(input);
    if (warning || shifts.length > 0) {
      const body = (
        <>
          {warning && <p>{warning}</p>}
          {shifts.length > 0 && <Shifts shifts={shifts} />}
        </>
      );
      await askFirst({ title: "Save this change?", confirm: "Save change", wide: true, body });
    }
    await mutate(updateAdmission, { input, replaces: { ...replaces, communityID } });
    toast("Saved.");
  };
}
