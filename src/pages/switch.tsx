import { useEffect, useId, useState } from 'preact/hooks';
import './switch.css';

interface Props {
  label: string;
  hint: string;
  on: boolean;
  disabled?: boolean;
  onChange(on: boolean): void;
}

export function Switch({ label, hint, on, disabled, onChange }: Props) {
  const id = useId();
  // It moves at once, without waiting for the setting to be stored and read back.
  const [shown, setShown] = useState(on);
  useEffect(() => setShown(on), [on]);
  return (
    <div class="switch">
      <label for={id}>{label}</label>
      <span id={`${id}-hint`} class="muted">
        {hint}
      </span>
      <input
        id={id}
        type="checkbox"
        role="switch"
        aria-describedby={`${id}-hint`}
        aria-checked={shown}
        checked={shown}
        disabled={disabled}
        onChange={({ currentTarget }) => {
          setShown(currentTarget.checked);
          onChange(currentTarget.checked);
        }}
      />
    </div>
  );
}
