export { Avatar } from "./Avatar.tsx";
export { askFirst } from "./askFirst.ts";
export { Badge, type Tone } from "./Badge.tsx";
export { Button, LinkButton } from "./Button.tsx";
export { Copyable } from "./Copyable.tsx";
export { Dialog } from "./Dialog.tsx";
export { ConfirmButton, DialogButton } from "./DialogButton.tsx";
export { Done } from "./Done.tsx";
export { entryWords, reasonsOfEntry, timesOfEntry } from "./entry.ts";
export { EditForm } from "./form/EditForm.tsx";
export { Form } from "./form/Form.tsx";
export {
  Checkbox,
  type Option,
  Options,
  SearchBox,
  Select,
  TextArea,
  TextField,
  Ticks,
} from "./form/fields.tsx";
export type { Values } from "./form/values.ts";
export { useHold } from "./hold.ts";
export { Icon, type IconName } from "./Icon.tsx";
export { Card, Page, Row } from "./layout.tsx";
export { matches, shortName } from "./plain.ts";
export { plainly } from "./plainly.ts";
export { Secret } from "./Secret.tsx";
export { Empty, Failure, Loaded, Loading, NotFound, Notice, Paged, PagedRows } from "./states.tsx";
export { GroupedTabs, Tabs } from "./Tabs.tsx";
export { formatDate, When } from "./time.tsx";
export { toast } from "./toast.tsx";
export { capital, count, dotted, duration, few, some, words } from "./words.ts";
