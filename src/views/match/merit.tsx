import { useMemo } from 'react';
import { RealField } from '../../controls/Quantity';
import { goalOf } from '../../library/questions';
import { LEVEL_LIMITS } from '../../link/view';
import { isAmplifier } from '../../network/amplifier/unstable-ranges';
import { countModelled, middleGainDb, usualMerit } from '../../network/matching/usual-goal';
import type { Span } from '../../network/data/data-file';
import type { Goal, Merit } from '../../network/matching/goal';
import type { Variable } from '../../network/matching/variables';
import { useAnalysis } from '../../state/derived';
import { useStore } from '../../state/store';
import { decibels } from '../../text/display';
import { Select } from '../../ui/Select';
import {
  bandWord,
  inputTarget,
  setSettings,
  useSettings,
  vswrText,
} from '../../state/match/settings';

const MERIT_OPTIONS = [
  ['loss', 'Least loss'],
  ['vswr', 'Least VSWR'],
  ['gain', 'Flat gain'],
  ['noise', 'Least noise figure'],
] as const;

const TERMS = {
  loss: 'loss',
  vswr: 'VSWR',
  gain: 'departure from the gain',
  noise: 'noise figure',
};

/** An amplifier's loss is spoken of as its gain. */
const isGain = (merit: Merit) => merit === 'loss' && isAmplifier(useStore.getState().design);

const termOf = (merit: Merit) => (isGain(merit) ? 'gain' : TERMS[merit]);

/** "worst loss in the band". */
export const meritName = ({ merit = 'vswr' }: Goal, hasBands = true) =>
  hasBands ? `worst ${termOf(merit)} in the ${bandWord()}` : termOf(merit);

export const meritText = ({ merit = 'vswr' }: Goal, value: number) =>
  merit === 'vswr'
    ? vswrText(value)
    : value === Infinity
      ? 'unknown'
      : decibels(isGain(merit) ? -value : value, 3);

/** The goal of a search that changes some variables, with the merit that is chosen. */
export function useGoal(bands: readonly Span[], varied: readonly Variable[]): Goal | string {
  const analysis = useAnalysis();
  const target = useStore(inputTarget);
  const { merit: chosen, gainDb, amplifierMerit } = useSettings();
  const { design } = analysis;
  const modelled = countModelled(design, varied);
  return useMemo(() => {
    const goal = goalOf(design, target, bands);
    if (typeof goal === 'string') return goal;
    // At one frequency any gain is flat.
    const merit =
      chosen ??
      usualMerit(analysis, modelled, amplifierMerit ?? (bands.length > 0 ? 'gain' : 'loss'));
    return { ...goal, merit, modelled, gainDb: gainDb ?? middleGainDb(design, goal, modelled) };
  }, [analysis, design, target, bands, chosen, gainDb, amplifierMerit, modelled]);
}

export function MeritFields({ goal }: { goal: Goal }) {
  return (
    <div className="stack">
      <div className="field">
        <span className="field-label">Aim at</span>
        <Select<Merit>
          label="Aim of the tuning"
          options={MERIT_OPTIONS.map(([merit, label]) => [
            merit,
            isGain(merit) ? 'Most gain' : label,
          ])}
          value={goal.merit ?? 'vswr'}
          onChange={(merit) => setSettings({ merit })}
        />
      </div>
      {goal.merit === 'gain' && (
        <RealField
          label="Gain"
          name="Gain to keep to"
          unit="dB"
          domain={LEVEL_LIMITS}
          value={goal.gainDb}
          onChange={(gainDb) => setSettings({ gainDb })}
          onClear={() => setSettings({ gainDb: null })}
        />
      )}
    </div>
  );
}
