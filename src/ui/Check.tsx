interface Props {
  readonly label: string;
  /** For a screen reader, if it is not the label. */
  readonly name?: string;
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
}

export function Check({ label, name, isOn, onChange }: Props) {
  return (
    <label className="row">
      <input type="checkbox" aria-label={name} checked={isOn} onChange={() => onChange(!isOn)} />
      {label}
    </label>
  );
}
