import { hoverProps } from './hover-group';
import { Live } from './live/Live';
import { read, type Varying } from './live/varying';
import { Subscripted } from './Subscripted';

export interface Fact {
  readonly term: string;
  readonly value: string;
  readonly hoverGroup?: string;
}

function FactRow({ term, value, hoverGroup, isLit }: Fact & { isLit: boolean }) {
  return (
    <div className={isLit ? 'lit' : undefined} {...hoverProps(hoverGroup)}>
      <dt>
        <Subscripted text={term} />
      </dt>
      <dd>{value}</dd>
    </div>
  );
}

const rowsOf = (facts: readonly Fact[], hovered?: string | null) =>
  facts.map((fact) => (
    <FactRow
      key={fact.term}
      {...fact}
      isLit={hovered !== undefined && fact.hoverGroup === hovered}
    />
  ));

/** Named values, a row each. */
export const Facts = ({ facts }: { readonly facts: Varying<readonly Fact[]> }) => (
  <Live as="dl" className="facts">
    {(state) => rowsOf(read(facts, state), state.hovered)}
  </Live>
);

/** The same, for use inside `Live`. */
export const FactList = ({
  facts,
  hovered,
}: {
  facts: readonly Fact[];
  hovered?: string | null;
}) => <dl className="facts">{rowsOf(facts, hovered)}</dl>;
