import { countMatched } from '../../network/problem/plane';
import { counted } from '../../text/display';
import { setDesign, useStore } from '../../state/store';

function keepMatched() {
  const { elements } = useStore.getState().design;
  setDesign({
    elements: elements.map((one) => (one.isMatched ? { ...one, isMatched: undefined } : one)),
  });
}

/** A second network takes the place of the first, unless the user wants both. */
export const Replacing = ({ count }: { count: number }) =>
  count > 0 && (
    <p className="muted">
      A network from this list replaces the {counted(count, 'part')} that Match put in.{' '}
      <button className="outlined" onClick={keepMatched}>
        Keep, and add to them
      </button>
    </p>
  );

export const useMatchedCount = () => useStore(({ design }) => countMatched(design));
