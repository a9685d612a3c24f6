interface DropdownProps<T> {
  label: string;
  options: readonly T[];
  value: T | undefined;
  onChange: (value: T) => void;
  /** An option's text. By default it is the value itself. */
  textOf?: (option: T) => string;
  class?: string;
}

export function Dropdown<T extends string | number>({
  label,
  options,
  value,
  onChange,
  textOf = String,
  class: className,
}: DropdownProps<T>) {
  const choose = (index: number): void => {
    const option = options[index];
    if (option !== undefined) onChange(option);
  };
  return (
    <select
      class={className}
      aria-label={label}
      title={label}
      disabled={options.length === 0}
      value={String(value ?? '')}
      onChange={(event) => choose(event.currentTarget.selectedIndex)}
    >
      {options.map((option) => (
        <option key={option} value={String(option)}>
          {textOf(option)}
        </option>
      ))}
    </select>
  );
}
