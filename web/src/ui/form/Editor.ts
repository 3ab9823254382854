import type { Draft } from "./drafts.ts";
import { clashes, type Edits, partsOf, same, side, without } from "./edits.ts";

/**
 * The state of an EditForm, with no drawing. It learns of changes by comparing one reading of the
 * fields with the last, and not with the saved values. So a field that cannot show its value
 * exactly, such as a day for an instant, is not taken for changed.
 */
export class Editor<Saved extends object> {
  edits: Edits<Saved>;
  /** What the fields are drawn from. */
  shown: Saved;
  /** Goes up when the fields must be drawn afresh. */
  drawing = 0;
  /** How each part read when it last held its saved value. */
  private untouched: Partial<Saved> = {};
  private last?: Saved;

  constructor(
    public saved: Saved,
    private readonly draft?: Draft<Edits<Saved>>,
  ) {
    this.edits = without(
      draft?.load() ?? {},
      (part, { to }) => !(part in saved) || same(to, saved[part]),
    );
    this.shown = { ...saved, ...side(this.edits, "to") };
  }

  get changed() {
    return partsOf(this.edits).length > 0;
  }

  get clashes() {
    return clashes(this.edits, this.saved);
  }

  /** Takes a reading of the fields, and says whether it changed anything. */
  read(now: Saved): boolean {
    const { last } = this;
    this.last = now;
    if (!last) {
      const parts = partsOf(now).filter((part) => !this.edits[part]);
      for (const part of parts) this.untouched[part] = now[part];
      return false;
    }
    const changed = partsOf({ ...last, ...now }).filter((part) => !same(now[part], last[part]));
    for (const part of changed) {
      const from = this.edits[part] ? this.edits[part].from : this.saved[part];
      this.edits = { ...this.edits, [part]: { from, to: now[part] } };
    }
    if (changed.length > 0) this.drop((part, to) => this.isSaved(part, to));
    return changed.length > 0;
  }

  /** Takes the server's latest values. The parts that are not being edited follow them. */
  follow(saved: Saved) {
    const moved = partsOf(saved).filter((part) => !same(saved[part], this.saved[part]));
    for (const part of moved) delete this.untouched[part];
    this.saved = saved;
    this.drop((part, to) => same(to, saved[part]));
    if (moved.some((part) => !this.edits[part] && !same(saved[part], this.last?.[part]))) {
      this.redraw();
    }
  }

  /** Notes that these changes were saved. What was entered meanwhile is an edit of them. */
  sent(changes: Partial<Saved>) {
    this.saved = { ...this.saved, ...changes };
    for (const part of partsOf(changes)) {
      delete this.untouched[part];
      const to = this.last ? this.last[part] : changes[part];
      this.edits = { ...this.edits, [part]: { from: changes[part], to } };
    }
    this.drop((part, to) => this.isSaved(part, to));
  }

  /** Settles a clash for the person's own version, which will replace the one now saved. */
  keep(part: keyof Saved) {
    this.edits = { ...this.edits, [part]: { ...this.edits[part], from: this.saved[part] } };
    this.drop(() => false);
  }

  /** Gives up the edit of one part, or of all. */
  discard(only?: keyof Saved) {
    this.drop((part) => only === undefined || part === only);
    this.redraw();
  }

  /** A part that reads as undefined has no field at present, and so is left as it is. */
  private isSaved(part: keyof Saved, value: unknown) {
    if (value === undefined || same(value, this.saved[part])) return true;
    return part in this.untouched && same(value, this.untouched[part]);
  }

  private drop(unwanted: (part: keyof Saved, to: unknown) => boolean) {
    this.edits = without(this.edits, (part, { to }) => unwanted(part, to));
    this.draft?.store(this.changed ? this.edits : undefined);
  }

  private redraw() {
    this.shown = { ...this.saved, ...side(this.edits, "to") };
    this.last = undefined;
    this.untouched = {};
    this.drawing++;
  }
}
