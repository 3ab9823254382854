import { type ComponentProps, type MouseEvent, type ReactNode, use, useState } from "react";
import { Link } from "wouter";
import { Icon, type IconName } from "./Icon.tsx";
import { Refuse, refusalOf } from "./refusal.ts";
import { dismissRefusal } from "./toast.tsx";

export interface Look {
  variant?: "primary" | "plain" | "quiet" | "danger";
  small?: boolean;
  icon?: IconName;
}

interface Props extends Look, Omit<ComponentProps<"button">, "onClick"> {
  /** While a returned promise is pending the button is busy; if it fails, the reason is shown. */
  onClick?: (event: MouseEvent) => unknown;
  busy?: boolean;
}

const classes = ({ variant = "plain", small }: Look) => `button ${variant} ${small ? "small" : ""}`;

export function Button({ variant, small, icon, busy, onClick, children, ...rest }: Props) {
  const [working, setWorking] = useState(false);
  const refuse = use(Refuse);

  async function click(event: MouseEvent) {
    // Not `disabled`, which would drop the keyboard's focus.
    if (busy || working) return event.preventDefault();
    try {
      const result = onClick?.(event);
      if (result instanceof Promise) {
        setWorking(true);
        refuse(undefined);
        dismissRefusal();
        await result;
      }
    } catch (error) {
      refuse(refusalOf(error));
    } finally {
      setWorking(false);
    }
  }

  return (
    <button
      type="button"
      className={classes({ variant, small })}
      aria-busy={busy || working || undefined}
      onClick={click}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

/** A link within the client that looks like a button. */
export function LinkButton({
  href,
  children,
  ...look
}: Look & { href: string; children: ReactNode }) {
  return (
    <Link href={href} className={classes(look)}>
      {look.icon && <Icon name={look.icon} />}
      {children}
    </Link>
  );
}
