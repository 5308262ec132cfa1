import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import { cssColour } from '../../ui/colours';
import { useHoverGroup } from '../../ui/hover-group';

interface Props {
  readonly name: string;
  readonly hoverGroup?: string;
  readonly colour: string;
  readonly header: ReactNode;
  readonly state?: 'selected';
  readonly children: ReactNode;
}

export function Card({ name, hoverGroup, colour, header, state, children }: Props) {
  const { isLit, hoverProps } = useHoverGroup(hoverGroup);
  const card = useRef<HTMLDivElement>(null);
  const was = useRef(state);
  useEffect(() => {
    if (state && !was.current) card.current?.scrollIntoView({ block: 'nearest' });
    was.current = state;
  }, [state]);
  return (
    <div
      ref={card}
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
