import { complex } from '../math/complex';
import { isPassive } from '../math/hyperbolic';
import { roundToDigits } from '../math/rounding';
import { ohmsOf } from '../network/circuit/design';
import { createMaker } from '../network/circuit/edits';
import { TUNERS } from '../network/tuner/ready-made';
import { analysisOf } from './derived';
import { reshape } from './nesting';
import { setLayers, setView, useStore } from './store';

/** It starts from the load to Z₀. */
export function showRuler(isShown: boolean) {
  const { load, design } = analysisOf(useStore.getState());
  const { z0 } = design;
  const { re, im } = (isPassive(load) && ohmsOf(load, z0)) || complex(z0);
  const start =
    Math.hypot(re - z0, im) < 0.05 * z0
      ? complex(3 * z0)
      : complex(roundToDigits(re, 6), roundToDigits(im, 6));
  setView({ ruler: isShown ? [start, complex(z0)] : [] });
}

export function showCoverage(isShown: boolean) {
  const { panel } = useStore.getState().view;
  setLayers({ coverage: isShown });
  if (isShown || panel === 'tuner') setView({ panel: isShown ? 'tuner' : 'sweep' });
}

/** At the input. */
export function addTuner(name: string) {
  const isAdded = reshape((design) => {
    const make = createMaker(design);
    return {
      ...design,
      elements: [...TUNERS[name]!.map((part) => make.element(...part)), ...design.elements],
    };
  });
  if (isAdded) showCoverage(true);
}
