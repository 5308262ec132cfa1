import { test } from 'vitest';
import { complex } from '../../math/complex';
import { analysisOf, expectClose } from '../../testing/helpers';
import { terminationPoint } from '../circuit/design';
import { tunedValues } from './tuning';

const tuned = (link, ohms, reach = 0.02) => {
  const { stages, design } = analysisOf(link);
  return tunedValues(stages[0], design, terminationPoint(ohms, 50), reach);
};

test('the value follows a point of the path', () => {
  expectClose(tuned('#load=10&e=series-l:l=1n', complex(10, 62.83)).l * 1e9, 10, 1e-3);
  expectClose(tuned('#load=short&e=line:deg=200', complex(0, 50)).deg, 225, 1e-3);
  expectClose(tuned('#load=20&e=transformer:n=1.1', complex(180)).n, 3, 1e-3);
});

test('it snaps to g = 1, to r = 1 and to the centre, but only within reach', () => {
  const reactance = (ohms, reach) =>
    tuned('#load=10&e=series-l:l=1n', ohms, reach).l * 2e9 * Math.PI;
  expectClose(reactance(complex(10, 20.3)), 20, 1e-6);
  expectClose(reactance(complex(10, 20.3), 0.002), 20.3, 1e-3);
  expectClose(tuned('#load=10+30j&e=series-r:r=5', complex(50.5, 30)).r, 40, 1e-6);
  expectClose(tuned('#load=50-30j&e=series-l:l=1n', complex(50, 0.6)).l * 2e9 * Math.PI, 30, 1e-6);
});
