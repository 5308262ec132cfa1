import type { ReactNode } from 'react';
import type { Place } from '../../network/circuit/tree';
import type { Element } from '../../network/circuit/design';

/** `top`, `label` and `joined` are for an element that lies inside another, or in the load. */
export interface CardProps
  extends Pick<Place, 'element' | 'index'>, Partial<Pick<Place, 'top' | 'label' | 'joined'>> {
  readonly name: string;
  readonly children?: ReactNode;
}

/** For a section of an element's card. `isOpen` is whether the card shows all its settings. */
export interface SectionProps<Own = Element> {
  readonly element: Own;
  readonly name: string;
  readonly isOpen: boolean;
}
