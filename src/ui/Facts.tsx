import { memo } from 'react';
import { useHoverGroup } from './hover-group';
import { Subscripted } from './Subscripted';

export interface Fact {
  readonly term: string;
  readonly value: string;
  readonly hoverGroup?: string;
}

const FactRow = memo(function FactRow({ term, value, hoverGroup }: Fact) {
  const { isLit, hoverProps } = useHoverGroup(hoverGroup);
  return (
    <div className={isLit ? 'lit' : undefined} {...hoverProps}>
      <dt>
        <Subscripted text={term} />
      </dt>
      <dd>{value}</dd>
    </div>
  );
});

/** Named values, a row each. */
export function Facts({ facts }: { readonly facts: readonly Fact[] }) {
  return (
    <dl className="facts">
      {facts.map((fact) => (
        <FactRow key={fact.term} {...fact} />
      ))}
    </dl>
  );
}
