// Reads and writes the controls of a form, whichever component drew them.

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** The controls within an element that have a name, and that a person can see. */
export function controlsOf(within: Element): Control[] {
  const all = within.querySelectorAll<Control>("input, textarea, select");
  return [...all].filter(({ name, type }) => name && type !== "hidden");
}

export const isTick = (control: Control): control is HTMLInputElement =>
  control.type === "checkbox" || control.type === "radio";

/** Whether it holds what someone typed, which is more work to enter again than a choice is. */
export const isTyped = ({ type }: Control) => ["text", "textarea", "email", "url"].includes(type);

/** Tells a control from the others of its form, even once it has been drawn again. */
export const keyOf = (control: Control) =>
  isTick(control) ? tickKey(control.name, control.getAttribute("value")) : control.name;

/** Tick boxes may share a name, so their values tell them apart. */
export const tickKey = (name: string | undefined, value: unknown) => `${name}=${value ?? ""}`;

export const findControl = (form: Element, key: string) =>
  controlsOf(form).find((control) => keyOf(control) === key);

export const contentOf = (control: Control) => (isTick(control) ? control.checked : control.value);

/** Changes a control as a person would, so that its `onChange` hears of it. */
export function enter(control: Control, content: string | boolean) {
  if (contentOf(control) === content) return;
  if (isTick(control)) return control.click();
  // React watches the element's own setter, and would take the event for no change.
  Reflect.set(Object.getPrototypeOf(control), "value", content, control);
  const type = control instanceof HTMLSelectElement ? "change" : "input";
  control.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Notes where the keyboard is in a form. The result puts it back, once the fields are redrawn. */
export function keepFocus(form: HTMLFormElement): () => void {
  const focused = controlsOf(form).find((control) => control === document.activeElement);
  if (!focused) return () => {};
  const caret = "selectionStart" in focused ? focused.selectionStart : null;
  return () => {
    const control = findControl(form, keyOf(focused));
    control?.focus({ preventScroll: true });
    if (caret !== null && control && "setSelectionRange" in control) {
      control.setSelectionRange(caret, caret);
    }
  };
}
