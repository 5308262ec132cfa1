import { useMemo, useState } from 'react';
import { goalOf } from '../../library/questions';
import { materialIn } from '../../network/lines/material-draft';
import { isWithin, type Span } from '../../network/data/data-file';
import { filesOutOfRange } from '../../network/data/measured';
import { ohmsOf, type Design, type Element } from '../../network/circuit/design';
import type { Aim } from '../../network/matching/aim';
import { coarse, createJudge } from '../../network/matching/goal';
import { createBandwidthMeter, outcomeOf } from '../../network/matching/merits';
import { judgedDesign, nodeOf, taskOf, type Task } from '../../network/matching/node';
import { matchFamilies, mismatch, type Choices } from '../../network/matching/solutions';
import { counted, decibels, shortQuantity, significant, widthText } from '../../text/display';
import { useAnalysis } from '../../state/derived';
import { useView } from '../../state/store';
import { VswrLimitField } from '../../controls/VswrLimitField';
import { FamilyChoice, SteppingFields } from './FamilyChoice';
import { LineMaterial } from './LineMaterial';
import { QualityFields } from './QualityFields';
import { bandWord, useAim, useSettings, vswrText } from '../../state/match/settings';
import { partFacts, proposalOf, SolutionCard, usePreview } from './SolutionCard';

/** Sizes of the reflection. */
const NEARLY_MATCHED = 0.005;
const NEARLY_ALL = 0.99;

/** Each family with its cards, or why there is none. */
function cardsOf(
  design: Design,
  aim: Aim,
  task: Task,
  choices: Choices,
  vswr: number,
  bands: readonly Span[],
) {
  const [lacking] = filesOutOfRange(design);
  if (lacking) return `${lacking.name} has no data at this frequency.`;
  const node = nodeOf(design, aim);
  const subject = task.isReversed
    ? 'The source’s side'
    : node > 0
      ? 'The load’s side'
      : 'The input';
  const found = matchFamilies(task.from, task.to, design, { ...choices, subject });
  if (typeof found === 'string') return found;

  const bandwidth = createBandwidthMeter(design, aim, vswr);
  const goal = bands.length > 0 ? goalOf(design, aim.target, bands) : '';
  const judge = typeof goal === 'string' ? null : createJudge(coarse({ ...goal, target: null }));
  const cardOf = (own: readonly Element[]) => {
    const { lossDb, vswr: left } = outcomeOf(own, task.from, task.to!, design);
    const solution = task.isReversed ? own.toReversed() : own;
    const ideal = solution.filter(({ values }) => 'deg' in values).length;
    const facts = [
      ...partFacts(solution),
      left > 1.0005 && { term: 'VSWR left', value: significant(left) },
      judge &&
        aim.aim !== 'noise' && {
          term: `Worst VSWR in the ${bandWord(bands)}`,
          value: vswrText(judge(judgedDesign(design, aim, solution))),
        },
      { term: 'Bandwidth', value: widthText(bandwidth(solution)) },
      {
        term: node > 0 ? 'Loss of these parts' : 'Loss',
        value: ideal === solution.length ? 'none: ideal lines' : decibels(lossDb),
      },
      ideal > 0 &&
        choices.material && {
          term: 'Left ideal',
          value: `${counted(ideal, 'line')} of an impedance out of reach`,
        },
    ].filter((fact) => !!fact);
    return { drawn: solution, facts, proposal: proposalOf(design, solution, node) };
  };
  return found.map((family) => ({
    ...family,
    cards: family.solutions.map((solution, k) => ({
      key: `${family.name} ${k}`,
      ...cardOf(solution),
    })),
  }));
}

export function Solutions() {
  const analysis = useAnalysis();
  const aim = useAim();
  const vswr = useView('vswrLimit');
  const bands = useView('bands');
  const { design } = analysis;
  const { q, stubDegreesApart, sectionOhms, lines, stepped } = useSettings();
  const coilQ = useView('coilQ');
  const capacitorQ = useView('capacitorQ');
  const choices = useMemo(
    () => ({
      q,
      stubDegreesApart,
      stepped,
      coilQ,
      capacitorQ,
      sectionOhms: sectionOhms ?? 1.5 * design.z0,
      material: lines && materialIn(lines),
      unit: lines?.unit,
    }),
    [q, stubDegreesApart, stepped, coilQ, capacitorQ, sectionOhms, lines, design.z0],
  );
  const task = useMemo(() => taskOf(analysis, aim), [analysis, aim]);
  const families = useMemo(
    () => (typeof task === 'string' ? task : cardsOf(design, aim, task, choices, vswr, bands)),
    [design, aim, task, choices, vswr, bands],
  );

  const [shownKey, setShownKey] = useState('');
  const cards = typeof families === 'string' ? [] : families.flatMap((family) => family.cards);
  const shown = cards.find(({ key }) => key === shownKey) ?? cards[0];
  usePreview(shown?.proposal);

  if (typeof families === 'string')
    return (
      <p className="card-warning" role="status">
        {families}
      </p>
    );
  const { from, to: target } = task as Task;
  const ohms = ohmsOf(from, design.z0);
  return (
    <>
      {ohms && target && mismatch(ohms, target) < NEARLY_MATCHED && (
        <p className="card-warning" role="status">
          It is already matched to a VSWR under 1.01. These would only remove the last trace.
        </p>
      )}
      {ohms && target && mismatch(ohms, target) > NEARLY_ALL && (
        <p className="card-warning" role="status">
          It reflects nearly everything here, so any match is narrow and wastes power. The sweep’s
          “Best match” finds a better frequency, if there is one.
        </p>
      )}
      {bands.length > 0 && !bands.some((band) => isWithin(band, design.frequency)) && (
        <p className="card-warning" role="status">
          These match at {shortQuantity(design.frequency, 'Hz')}, which is in no band.
        </p>
      )}
      <div className="match-pair">
        <VswrLimitField />
        <QualityFields />
      </div>
      <LineMaterial />
      {families.map(({ topology, name, note, cards: own }) => (
        <section key={name} aria-label={name}>
          <div className="row family-header">
            <h3 className="spacer">{name}</h3>
            <FamilyChoice topology={topology} choices={choices} />
          </div>
          <SteppingFields topology={topology} />
          {note && <p className="muted">{note}</p>}
          <ul className="element-list">
            {own.map(({ key, ...card }) => (
              <SolutionCard
                key={key}
                {...card}
                isShown={key === shown?.key}
                show={() => setShownKey(key)}
              />
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
