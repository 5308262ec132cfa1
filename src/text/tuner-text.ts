import { MOST_ADJUSTABLE, type TunerFault } from '../network/tuner/tuner';

export const WHY_NO_TUNER: Record<TunerFault, string> = {
  none: 'There is no tuner yet. Add one, or give a coil or a capacitor a greatest value under its “more”.',
  many: `A tuner has at most ${MOST_ADJUSTABLE} parts with a greatest value.`,
  repeat: 'A network that is repeated cannot be a tuner.',
  active: 'A tuner must be passive, and this network has an amplifier.',
  source: 'The source needs a positive resistance.',
  blocked: 'Nothing gets through the fixed parts, whatever the tuner does.',
};
