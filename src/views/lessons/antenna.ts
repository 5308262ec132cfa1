import { plainData } from '../../link/data-record';
import { readLink } from '../../link/link';
import { sealed } from '../../link/packing';
import { toPlane } from '../../math/point';
import { analyse } from '../../network/analysis/analysis';

const START = 6.6e6;
const STEP = 1e4;
const POINTS = 111;

const frequencies = Float64Array.from({ length: POINTS }, (_, k) => START + k * STEP);
const MODEL = readLink('#load=20&e=series-rlc:form=series,l=6u,c=79p').design;

const values = Float64Array.from(
  [...frequencies].flatMap((frequency) => {
    const { re, im } = toPlane('gamma', analyse({ ...MODEL, frequency }).input)!;
    return [re, im];
  }),
);

/** A short vertical for the 40 m band, as a file that an analyser might have written. */
export const ANTENNA = sealed(
  plainData({ name: 'A modelled antenna', ports: 1, frequencies, values }),
);
