import { useEffect, useId, useMemo, useState } from 'react';
import { materialIn } from '../../controls/lines/material-draft';
import { isWithin } from '../../network/data/data-file';
import { filesOutOfRange } from '../../network/data/measured';
import { ohmsOf, type Element } from '../../network/design';
import { kindOf } from '../../network/element';
import { coarse, createJudge } from '../../network/matching/goal';
import { createBandwidthMeter, outcomeOf } from '../../network/matching/merits';
import {
  matchFamilies,
  mismatch,
  withSolution,
  type Choices,
} from '../../network/matching/solutions';
import { POSITIVE } from '../../network/parameter';
import { counted, decibels, shortQuantity, significant, widthText } from '../../text/display';
import { partText } from '../../text/part-text';
import { useAnalysis } from '../../state/derived';
import { closeDialog, openDialog } from '../../state/dialogs';
import { setElements } from '../../state/elements';
import { showStatus } from '../../state/notices';
import { setPreview, useStore, useView } from '../../state/store';
import { Facts, type Fact } from '../../ui/Facts';
import { RealField } from '../../controls/Quantity';
import { VswrLimitField } from '../../controls/VswrLimitField';
import { Schematic } from '../../controls/schematic/Schematic';
import { LineMaterial } from './LineMaterial';
import { QualityFields } from './QualityFields';
import {
  bandWord,
  goalOf,
  setSettings,
  typedTarget,
  useSettings,
  useTarget,
  vswrText,
} from './settings';

type Solution = readonly Element[];

function applySolution(solution: Solution) {
  if (!setElements(withSolution(useStore.getState().design, solution))) return;
  closeDialog();
  showStatus({
    title: 'The matching network is now at the input.',
    actions: [
      { label: 'Optimise over a band…', run: () => openDialog('optimise') },
      { label: 'Choose real parts…', run: () => openDialog('parts') },
    ],
  });
}

interface CardProps {
  readonly solution: Solution;
  readonly facts: readonly Fact[];
  readonly isShown: boolean;
  readonly show: () => void;
}

function SolutionCard({ solution, facts, isShown, show }: CardProps) {
  const id = useId();
  return (
    <li
      className={isShown ? 'card solution selected' : 'card solution'}
      onPointerEnter={show}
      onFocus={show}
    >
      <div className="row">
        <Schematic elements={solution} width={200} />
        <button className="primary" aria-describedby={id} onClick={() => applySolution(solution)}>
          Apply
        </button>
      </div>
      <div id={id}>
        <Facts
          facts={[
            ...solution.map((element, k) => ({
              term: `${k + 1} ${kindOf(element).name}`,
              value: partText(element),
            })),
            ...facts,
          ]}
        />
      </div>
    </li>
  );
}

/** The one choice that shapes a family's solutions. */
function FamilyChoice({ name, choices }: { name: string; choices: Choices }) {
  if (name === 'Π network' || name === 'T network') {
    return (
      <RealField
        label="Q"
        name={`Q of the ${name}`}
        unit=""
        domain={{ ...POSITIVE, max: 1000 }}
        value={choices.q}
        onChange={(q) => setSettings({ q })}
      />
    );
  }
  if (name === 'Double stub') {
    return (
      <RealField
        label="Apart"
        name="Spacing of the stubs"
        unit="°"
        also={{ λ: 360 }}
        domain={{ min: 1, max: 179 }}
        value={choices.stubDegreesApart}
        onChange={(stubDegreesApart) => setSettings({ stubDegreesApart })}
      />
    );
  }
  return (
    name === 'Series line' && (
      <RealField
        label="Section"
        name="Impedance of the section"
        unit="Ω"
        domain={POSITIVE}
        value={choices.sectionOhms}
        onChange={(sectionOhms) => setSettings({ sectionOhms })}
      />
    )
  );
}

/** Sizes of the reflection. */
const [NEARLY_MATCHED, NEARLY_ALL] = [0.005, 0.99];

export function Solutions() {
  const [{ design, input }, target, vswr] = [useAnalysis(), useTarget(), useView('vswrLimit')];
  const { q, stubDegreesApart, sectionOhms, lines } = useSettings();
  const [coilQ, capacitorQ] = [useView('coilQ'), useView('capacitorQ')];
  const bands = useView('bands');
  const choices = useMemo(
    () => ({
      q,
      stubDegreesApart,
      coilQ,
      capacitorQ,
      sectionOhms: sectionOhms ?? 1.5 * design.z0,
      material: lines && materialIn(lines),
      unit: lines?.unit,
    }),
    [lines, q, stubDegreesApart, coilQ, capacitorQ, sectionOhms, design.z0],
  );
  const families = useMemo(() => {
    const [lacking] = filesOutOfRange(design);
    const found = lacking
      ? `${lacking.name} has no data at this frequency.`
      : matchFamilies(input, target, design, choices);
    if (typeof found === 'string') return found;
    if (!target) return [];
    const bandwidth = createBandwidthMeter(design, typedTarget(), vswr);
    const goal = bands.length > 0 ? goalOf(design, target, bands) : '';
    const judge = typeof goal === 'string' ? null : createJudge(coarse(goal));
    const factsOf = (solution: Solution) => {
      const { lossDb, vswr: left } = outcomeOf(solution, input, target, design);
      const ideal = solution.filter(({ values }) => 'deg' in values).length;
      return [
        ...(left > 1.0005 ? [{ term: 'VSWR left', value: significant(left) }] : []),
        ...(judge
          ? [
              {
                term: `Worst VSWR in the ${bandWord(bands)}`,
                value: vswrText(judge({ ...design, elements: withSolution(design, solution) })),
              },
            ]
          : []),
        { term: 'Bandwidth', value: widthText(bandwidth(solution)) },
        { term: 'Loss', value: ideal === solution.length ? 'none: ideal lines' : decibels(lossDb) },
        ...(ideal > 0 && choices.material
          ? [
              {
                term: 'Left ideal',
                value: `${counted(ideal, 'line')} of an impedance out of reach`,
              },
            ]
          : []),
      ];
    };
    return found.map((family) => ({
      ...family,
      cards: family.solutions.map((solution, k) => ({
        key: `${family.name} ${k}`,
        solution,
        facts: factsOf(solution),
      })),
    }));
  }, [design, input, target, choices, vswr, bands]);

  const [shownKey, setShownKey] = useState('');
  const cards = typeof families === 'string' ? [] : families.flatMap((family) => family.cards);
  const shown = (cards.find(({ key }) => key === shownKey) ?? cards[0])?.solution;
  useEffect(() => {
    setPreview(shown);
    return () => setPreview();
  }, [shown]);

  if (typeof families === 'string')
    return (
      <p className="card-warning" role="status">
        {families}
      </p>
    );
  const ohms = ohmsOf(input, design.z0);
  return (
    <>
      {ohms && target && mismatch(ohms, target) < NEARLY_MATCHED && (
        <p className="card-warning" role="status">
          The input is already matched to a VSWR under 1.01. These would only remove the last trace.
        </p>
      )}
      {ohms && target && mismatch(ohms, target) > NEARLY_ALL && (
        <p className="card-warning" role="status">
          The input reflects nearly everything here, so any match is narrow and wastes power. The
          sweep’s “Best match” finds a better frequency, if there is one.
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
      {families.map(({ name, note, cards: own }) => (
        <section key={name} aria-label={name}>
          <div className="row family-header">
            <h3 className="spacer">{name}</h3>
            <FamilyChoice name={name} choices={choices} />
          </div>
          {note && <p className="muted">{note}</p>}
          <ul className="element-list">
            {own.map(({ key, solution, facts }) => (
              <SolutionCard
                key={key}
                solution={solution}
                facts={facts}
                isShown={solution === shown}
                show={() => setShownKey(key)}
              />
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
