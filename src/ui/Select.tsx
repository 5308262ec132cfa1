interface Props<T> {
  readonly label: string;
  readonly options: readonly (readonly [value: T, label: string])[];
  readonly value: T;
  readonly onChange: (value: T) => void;
}

export function Select<T extends string | number>({ label, options, value, onChange }: Props<T>) {
  return (
    <select
      aria-label={label}
      value={value}
      onChange={({ target }) => onChange(options[target.selectedIndex]![0])}
    >
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}
