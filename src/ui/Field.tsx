import { useId, useState } from 'react';
import { attempt } from '../text/refusal';
import { LiveInput } from './LiveInput';
import { Live } from './live/Live';
import { read, type Varying } from './live/varying';

interface Props {
  readonly label?: string;
  /** The accessible name. */
  readonly name: string;
  readonly text: Varying<string>;
  readonly placeholder?: string;
  readonly wide?: boolean;
  /** Takes what was typed, or throws a `Refusal`. */
  readonly onCommit: (typed: string) => void;
}

export function Field({ label, name, text, placeholder, wide, onCommit }: Props) {
  const id = useId();
  const [draft, setDraft] = useState<string | null>(null);
  const [refusal, setRefusal] = useState<{ reason: string; beside: string } | null>(null);

  const commit = () => {
    if (draft === null) return;
    setDraft(null);
    setRefusal(null);
    if (draft === read(text)) return;
    attempt(
      () => onCommit(draft),
      (reason) => setRefusal({ reason, beside: read(text) }),
    );
  };

  return (
    <div className={wide ? 'field wide' : 'field'}>
      {label && (
        <label className="field-label" htmlFor={id}>
          {label}
        </label>
      )}
      <LiveInput
        id={id}
        type="text"
        aria-label={name}
        aria-invalid={refusal !== null}
        aria-describedby={refusal ? `${id}-refusal` : undefined}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        placeholder={placeholder}
        value={draft ?? text}
        data-editing={draft === null ? undefined : ''}
        on={{
          focus: (_, input) => input.select(),
          input: (_, input) => setDraft(input.value),
          blur: commit,
          keydown(event) {
            if (event.key === 'Enter') commit();
            if (event.key !== 'Escape') return;
            // Giving up a draft must not close the dialog or the view as well.
            if (draft !== null) event.preventDefault();
            setDraft(null);
            setRefusal(null);
          },
        }}
      />
      {refusal && (
        <Live as="p" id={`${id}-refusal`} role="alert">
          {(state) => {
            // Once the value has moved on by other means, the refusal is stale.
            if (read(text, state) !== refusal.beside) setRefusal(null);
            return refusal.reason;
          }}
        </Live>
      )}
    </div>
  );
}
