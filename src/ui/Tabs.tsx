import * as Radix from '@radix-ui/react-tabs';
import type { ReactNode } from 'react';

interface Props<T> {
  readonly className: string;
  readonly label: string;
  readonly tabs: readonly (readonly [value: T, label: string])[];
  /** Null where no tab is open. */
  readonly value: T | null;
  readonly onChange: (value: T) => void;
  /** Controls at the far end of the header. */
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

/** A pane with tabs in its header. */
export function Tabs<T extends string>({
  className,
  label,
  tabs,
  value,
  onChange,
  tools,
  children,
}: Props<T>) {
  return (
    <Radix.Root
      asChild
      value={value ?? ''}
      onValueChange={(chosen) => onChange(chosen as T)}
      activationMode="manual"
    >
      <section className={className} aria-label={label}>
        <header>
          <Radix.List className="segmented" aria-label={label}>
            {tabs.map(([tab, text]) => (
              <Radix.Trigger key={tab} value={tab}>
                {text}
              </Radix.Trigger>
            ))}
          </Radix.List>
          <span className="spacer" />
          {tools}
        </header>
        {value && (
          <Radix.Content className="pane-body" value={value}>
            {children}
          </Radix.Content>
        )}
      </section>
    </Radix.Root>
  );
}
