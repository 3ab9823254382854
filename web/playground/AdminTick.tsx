interface Props {
  checked: boolean;
  onChange: (checked: boolean) => void;
}

/** The switch for the Kith-Admin header, without which a platform admin is an ordinary user. */
export function AdminTick({ checked, onChange }: Props) {
  return (
    <label>
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      Act as platform admin
    </label>
  );
}
