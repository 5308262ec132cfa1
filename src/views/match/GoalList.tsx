import { useState } from 'react';
import { contradictionText } from '../../text/job-text';
import { RealField } from '../../controls/Quantity';
import { SpanFields } from '../../controls/SpanFields';
import { CrossButton } from '../../controls/CrossButton';
import { limitDomain } from '../../link/job-keys';
import { isAmplifier } from '../../network/amplifier/active';
import { GOAL_QUANTITIES, type Goal } from '../../network/circuit/job';
import { bandsOrFrequency } from '../../network/sweep/points';
import { addGoals, rejectHarmonics, removeGoal, setGoal } from '../../state/goals';
import { useDesign, useStore } from '../../state/store';
import { verdictsOf } from '../../state/verdicts';
import { capitalised } from '../../text/display';
import { GOAL_NAMES, isInDecibels, verdictText } from '../../text/goal-text';
import { Live } from '../../ui/live/Live';
import { Menu } from '../../ui/Menu';
import { Select } from '../../ui/Select';

const USUAL: Record<Goal['quantity'], Pick<Goal, 'sense' | 'limit'>> = {
  loss: { sense: 'max', limit: 1 },
  vswr: { sense: 'max', limit: 2 },
  gain: { sense: 'min', limit: 10 },
  nf: { sense: 'max', limit: 2 },
  mu: { sense: 'min', limit: 1 },
  s22: { sense: 'max', limit: -10 },
};

const USUAL_REJECTION_DB = 30;

const labelOf = (quantity: Goal['quantity']) =>
  quantity === 'mu' ? 'μ' : capitalised(GOAL_NAMES[quantity]);

const SENSES = [
  ['max', '≤'],
  ['min', '≥'],
] as const;

function goalEntries() {
  const { design } = useStore.getState();
  const bands = bandsOrFrequency(design.bands, design.frequency);
  const where = design.bands.length > 0 ? 'in the band' : 'at this frequency';
  const inBands = (quantity: Goal['quantity']) => ({
    label: `${labelOf(quantity)} ${where}`,
    hint: quantity === 's22' ? 'the output match' : undefined,
    run: () => {
      const usual = { ...USUAL[quantity], ...(quantity === 'vswr' && { limit: design.vswrLimit }) };
      addGoals(bands.map(({ start, stop }) => ({ quantity, ...usual, start, stop })));
    },
  });
  const beyond = Math.max(...[...bands, ...design.goals].map(({ stop }) => stop));
  return [
    ...(isAmplifier(design)
      ? (['gain', 'nf', 'mu', 'vswr', 's22'] as const)
      : (['vswr', 'loss'] as const)
    ).map(inBands),
    {
      label: 'Rejection elsewhere',
      hint: 'a least loss, over a range that you type',
      run: () =>
        addGoals([
          {
            quantity: 'loss',
            sense: 'min',
            limit: USUAL_REJECTION_DB,
            start: 1.5 * beyond,
            stop: 2 * beyond,
          },
        ]),
    },
  ];
}

function GoalCard({ goal, index }: { goal: Goal; index: number }) {
  const name = `Goal ${index + 1}`;
  const { quantity } = goal;
  return (
    <div className="card goal" role="group" aria-label={name}>
      <div className="row">
        <Select
          label={`${name} quantity`}
          options={GOAL_QUANTITIES.map((own) => [own, labelOf(own)] as const)}
          value={quantity}
          onChange={(next) => setGoal(index, { quantity: next, ...USUAL[next] })}
        />
        <Select
          label={`${name} sense`}
          options={SENSES}
          value={goal.sense}
          onChange={(sense) => setGoal(index, { sense })}
        />
        <RealField
          name={`${name} limit`}
          unit={isInDecibels(quantity) ? 'dB' : ''}
          domain={limitDomain(quantity)}
          value={goal.limit}
          onChange={(limit) => setGoal(index, { limit })}
        />
        <CrossButton label={`Remove ${name.toLowerCase()}`} onClick={() => removeGoal(index)} />
      </div>
      <div className="field-pair">
        <SpanFields name={name} span={goal} onChange={(span) => setGoal(index, span)} />
      </div>
      <Live>
        {(state) => {
          const { value, isLate } = verdictsOf(state);
          const verdict = value?.[index];
          return (
            <p data-status={verdict?.status} aria-busy={isLate}>
              {verdict ? capitalised(verdictText(state.design, verdict)) : '…'}
            </p>
          );
        }}
      </Live>
    </div>
  );
}

function Harmonics() {
  const [rejectionDb, setRejection] = useState(USUAL_REJECTION_DB);
  return (
    <div className="row harmonics">
      <button className="adds" onClick={() => rejectHarmonics(rejectionDb)}>
        Reject the harmonics
      </button>
      <RealField
        label="by"
        name="Rejection of the harmonics"
        unit="dB"
        domain={{ min: 1, max: 300 }}
        value={rejectionDb}
        onChange={setRejection}
      />
    </div>
  );
}

/** The limits that the design must keep to, in every state. */
export function GoalList() {
  const goals = useDesign('goals');
  const contradiction = useStore(({ design }) => contradictionText(design));
  const isPassive = useStore(({ design }) => !isAmplifier(design));
  return (
    <div className="stack" role="group" aria-label="Goals">
      {goals.map((goal, index) => (
        <GoalCard key={index} {...{ goal, index }} />
      ))}
      {contradiction && <p className="card-warning">{contradiction}</p>}
      <div className="row">
        <Menu label="Add goal" entries={goalEntries} />
      </div>
      {isPassive && <Harmonics />}
    </div>
  );
}
