import type { EnumOf } from 'define-enum';

interface Props<Value> {
  of: EnumOf<Value, { label: string }>;
  value: NoInfer<Value>;
  onChange: (value: NoInfer<Value>) => void;
}

export function Select<Value extends string | number>({ of, value, onChange }: Props<Value>) {
  return (
    <select value={value} onChange={({ target }) => onChange(of.values[target.selectedIndex]!)}>
      {of.entries.map((entry) => (
        <option key={entry.key} value={entry.value}>
          {entry.label}
        </option>
      ))}
    </select>
  );
}
