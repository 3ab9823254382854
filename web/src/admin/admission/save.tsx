import { graphql, mutate } from "../../api/index.ts";
import { askFirst, toast } from "../../ui/index.ts";
import { usePlace } from "../place.ts";
import type { Changes } from "./settings.ts";
import { type Shift, Shifts, shiftsBy } from "./WhoGetsIn.tsx";

const updateAdmission = graphql(`
  mutation AdminUpdateAdmission($input: UpdateAdmissionInput!, $replaces: UpdateAdmissionInput) {
    updateAdmission(input: $input, replaces: $replaces) { combineMethod }
  }
`);

/** What to say besides the table, which tells nobody apart by their address. */
interface Besides {
  warning?: string;
  shifts?: Shift[];
}

/** Shows what would change, if anything, and returns only if the person agrees. */
export async function askAbout({ warning, shifts = [] }: Besides) {
  if (!warning && shifts.length === 0) return;
  const body = (
    <>
      {warning && <p>{warning}</p>}
      {shifts.length > 0 && <Shifts shifts={shifts} />}
    </>
  );
  await askFirst({ title: "Save this change?", confirm: "Save change", wide: true, body });
}

/**
 * Returns the function that saves some of the settings and leaves the rest. It asks first if that
 * changes who gets in, or on what terms.
 */
export function useSave() {
  const { id: communityID } = usePlace();
  return async (changes: Changes, replaces: Changes, { warning, shifts = [] }: Besides = {}) => {
    const input = { ...changes, communityID };
    await askAbout({ warning, shifts: [...shifts, ...(await shiftsBy(input))] });
    await mutate(updateAdmission, { input, replaces: { ...replaces, communityID } });
    toast("Saved.");
  };
}
