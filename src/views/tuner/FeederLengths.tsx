import { least } from 'd3-array';
import { feederJob } from '../../network/jobs/answer-jobs';
import { feederOf, withLength } from '../../network/tuner/bands';
import { changeElement } from '../../state/elements';
import { listed } from '../../text/bound-text';
import { decibels } from '../../text/display';
import { distanceText } from '../../text/line-text';
import { useInBands } from './asked';

const MOST_RUNS = 6;

/** The lengths of the feeder with which the tuner reaches every band. */
export function FeederLengths() {
  const { design, bands, value, isLate } = useInBands(feederJob);
  const feeder = feederOf(design);
  if (!feeder || !value) return null;
  const lengthText = (metres: number) => distanceText(metres, feeder.values.unit, 3);
  const best = least(value.runs, ({ lossDb }) => lossDb);
  const tried = `from ${lengthText(value.from)} to ${lengthText(value.to)}`;
  const which = bands.length > 1 ? 'all the bands' : 'this band';
  if (!best)
    return (
      <p aria-busy={isLate}>
        No feeder {tried} suits {which}.
      </p>
    );
  const runs = value.runs.map(({ from, to }) =>
    from === to ? lengthText(to) : `${lengthText(from)} to ${lengthText(to)}`,
  );
  const isAll = best.to / best.from > 0.99 * (value.to / value.from);
  const more = runs.length > MOST_RUNS ? [`${runs.length - MOST_RUNS} more stretches`] : [];
  return (
    <p aria-busy={isLate}>
      {isAll
        ? `Every feeder ${tried} suits ${which}.`
        : `Of the feeders ${tried}, these suit ${which}: ${listed([...runs.slice(0, MOST_RUNS), ...more])}.`}{' '}
      The best loses at most {decibels(best.lossDb, 1)}.{' '}
      <button
        className="outlined"
        disabled={isLate}
        onClick={() => changeElement(feeder.id, (own) => withLength(own, best.best))}
      >
        Make it {lengthText(best.best)}
      </button>
    </p>
  );
}
