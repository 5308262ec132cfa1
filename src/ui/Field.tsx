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
  /** How that would be read, to be shown while it is typed. It may throw a `Refusal`. */
  readonly reading?: (typed: string) => string;
}

/** It floats, so that nothing moves while one types, and no pane's edge can cut it off. */
function placeUnderInput(note: HTMLElement | null) {
  if (!note) return;
  note.popover = 'manual';
  note.showPopover?.();
  const place = () => {
    const { right, bottom } = note.previousElementSibling!.getBoundingClientRect();
    note.style.translate = `calc(${right}px - 100%) ${bottom + 2}px`;
  };
  place();
  window.addEventListener('scroll', place, true);
  return () => window.removeEventListener('scroll', place, true);
}

export function Field({ label, name, text, placeholder, wide, onCommit, reading }: Props) {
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

  const isChanged = draft !== null && draft !== read(text);
  const preview =
    reading &&
    isChanged &&
    attempt(
      () => reading(draft),
      () => '',
    );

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
        aria-describedby={refusal ? `${id}-refusal` : preview ? `${id}-reading` : undefined}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        placeholder={placeholder}
        value={draft ?? text}
        data-editing={draft === null ? undefined : ''}
        on={{
          focus: (_, input) => input.select(),
          input(_, input) {
            setDraft(input.value);
            setRefusal(null);
          },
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
      {preview && (
        <span
          id={`${id}-reading`}
          className="field-reading"
          aria-live="polite"
          ref={placeUnderInput}
        >
          = {preview}
        </span>
      )}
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
