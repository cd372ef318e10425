import { useId } from 'preact/hooks';

interface Props {
  name: string;
  label: string;
  hint: string;
  placeholder: string;
  initial: string;
  error?: string;
  rows?: number;
}

export function TextField({ name, label, hint, placeholder, initial, error, rows }: Props) {
  const id = useId();
  const control = {
    id,
    name,
    placeholder,
    class: 'input',
    defaultValue: initial,
    spellcheck: false,
    'aria-invalid': error !== undefined,
    'aria-describedby': `${id}-hint ${id}-error`,
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <p id={`${id}-hint`} class="muted">
        {hint}
      </p>
      {rows ? <textarea {...control} rows={rows} /> : <input {...control} type="text" />}
      <p id={`${id}-error`} class="error" role="alert">
        {error}
      </p>
    </div>
  );
}
