import { feederQuery } from '../../network/queries/answer-queries';
import { feederOf, withLength } from '../../network/matching/tuner-bands';
import { changeElement } from '../../state/elements';
import { feederAdvice } from '../../text/setting-text';
import { useInBands } from './asked';

export function FeederLengths() {
  const { design, value, isLate } = useInBands(feederQuery);
  const feeder = feederOf(design);
  if (!feeder || !value) return null;
  const { text, best } = feederAdvice(design, value);
  return (
    <p aria-busy={isLate}>
      {text}{' '}
      {best && (
        <button
          className="outlined"
          disabled={isLate}
          onClick={() => changeElement(feeder.id, (own) => withLength(own, best.metres))}
        >
          Make it {best.name}
        </button>
      )}
    </p>
  );
}
