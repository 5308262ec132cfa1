import type { CSSProperties, ReactNode } from 'react';
import { cssColour } from '../../ui/colours';
import { useSubject } from '../../ui/subject';

interface Props {
  readonly name: string;
  readonly subject: string;
  readonly colour: string;
  readonly header: ReactNode;
  readonly state?: 'selected';
  readonly children: ReactNode;
}

export function Card({ name, subject, colour, header, state, children }: Props) {
  const { isLit, hoverProps } = useSubject(subject);
  return (
    <div
      className={['card', state, isLit && 'lit'].filter(Boolean).join(' ')}
      style={{ '--tone': cssColour(colour) } as CSSProperties}
      role="group"
      aria-label={name}
      {...hoverProps}
    >
      <div className="row card-header">{header}</div>
      {children}
    </div>
  );
}
