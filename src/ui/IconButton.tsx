import type { ComponentProps } from 'react';

export function IconButton({ label, ...rest }: { label: string } & ComponentProps<'button'>) {
  return <button className="icon" aria-label={label} title={label} {...rest} />;
}
