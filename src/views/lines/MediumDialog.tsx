import { useMemo, useState } from 'react';
import { orSentence } from '../../text/reasons';
import { DistanceField } from '../../controls/Distance';
import { CrossSection } from '../../controls/lines/CrossSection';
import { allPlacesOf } from '../../network/circuit/tree';
import { draftFor, materialIn } from '../../network/matching/material-draft';
import { MaterialChooser } from '../../controls/lines/MaterialChooser';
import { RealField } from '../../controls/Quantity';
import { roundToDigits } from '../../math/rounding';
import { removedLine } from '../../network/circuit/measured';
import { createElement, isLine, nextId, withValues } from '../../network/circuit/element';
import type { LengthUnit } from '../../network/kinds/line-parameters';
import { isPrinted, lineAt, type Line } from '../../network/lines/line';
import {
  effectivePermittivity,
  idealised,
  madeOf,
  nominalOhms,
  withLine,
} from '../../network/circuit/line-synthesis';
import { NEPERS_PER_DB } from '../../network/lines/wave';
import { NOT_NEGATIVE, POSITIVE } from '../../network/kinds/parameter';
import { closeDialog, useDialog } from '../../state/dialogs';
import { changeElement, setElements } from '../../state/elements';
import { useStore } from '../../state/store';
import { capitalised, decibels, quantity, shortQuantity, significant } from '../../text/display';
import { distanceText, smallUnit, validityWarnings } from '../../text/line-text';
import { Dialog } from '../../controls/Dialog';
import { Facts, type Fact } from '../../ui/Facts';

const NEW_CABLE_METRES = 10;

function factsOf(line: Line, unit: LengthUnit, frequency: number): Fact[] {
  const { degrees, nepers } = lineAt(line, frequency);
  return [
    ...(isPrinted(line)
      ? [
          { term: 'Width', value: distanceText(line.w, smallUnit(unit), 4) },
          { term: 'Length', value: distanceText(line.len, unit, 4) },
          { term: 'ε_eff', value: significant(effectivePermittivity(line, frequency)) },
        ]
      : [
          { term: 'Nominal impedance', value: quantity(line.z0, 'Ω') },
          { term: `Angle at ${shortQuantity(frequency, 'Hz')}`, value: quantity(degrees, '°') },
        ]),
    { term: 'Matched loss', value: decibels(nepers / NEPERS_PER_DB, 3) },
  ];
}

/** Gives a line another medium, or adds a real line. */
export default function MediumDialog() {
  const { question } = useDialog('medium')!;
  // It is modal, so the design stays as it is.
  const [{ design }] = useState(useStore.getState);
  const { frequency, elements } = design;
  const element = allPlacesOf(design)
    .map((place) => place.element)
    .filter(isLine)
    .find(({ id }) => 'id' in question && id === question.id);
  const own = element?.values;

  const [wanted, setWanted] = useState({
    z0: own ? roundToDigits(nominalOhms(own, frequency), 6) : design.z0,
    deg: own ? roundToDigits(lineAt(own, frequency).degrees, 6) : 90,
  });
  const [draft, setDraft] = useState(() => {
    const likely = frequency < 500e6 ? 'cable' : 'microstrip';
    const medium =
      'medium' in question ? question.medium : own && own.medium !== 'ideal' ? own.medium : likely;
    return draftFor(design, medium, wanted.z0, own);
  });
  // A feeder must still reach, whatever it is made of. Any other line keeps its angle.
  const [len, setLen] = useState(
    !own
      ? (removedLine(design.load)?.len ?? NEW_CABLE_METRES)
      : element.kind === 'line' && own.medium === 'cable'
        ? own.len
        : null,
  );

  const line = useMemo((): Line | string | null => {
    const ideal = { medium: 'ideal', vf: 1, loss: 0, at: frequency, ...wanted } as const;
    const material = materialIn(draft);
    if (draft.medium === 'ideal') return own ? idealised(own, frequency) : ideal;
    if (material?.medium === 'cable' && len !== null) return { ...material, len };
    return material && orSentence(madeOf(material, ideal, frequency));
  }, [draft, wanted, len, own, frequency]);
  const made = typeof line === 'string' ? null : line;

  const use = (chosen: Line) => {
    const base = element ?? createElement(nextId(design), 'line', design);
    const next = withValues(withLine(base, chosen, design), { unit: draft.unit });
    const place = ('place' in question ? question.place : undefined) ?? elements.length;
    if (element) changeElement(element.id, () => next);
    if (element || setElements(elements.toSpliced(place, 0, next))) closeDialog();
  };

  return (
    <Dialog
      manual="lines"
      title={element ? 'What the line is made of' : 'Add a real line'}
      className="narrow"
    >
      <MaterialChooser
        draft={draft}
        onChange={(next, fitted) => {
          setDraft(next);
          if (fitted !== undefined) setLen(fitted);
        }}
      />
      <div className="material">
        {made?.medium === 'cable' && (
          <DistanceField
            label="Length"
            name="Length"
            value={made.len}
            unit={draft.unit}
            onChange={(metres, unit = draft.unit) => {
              setLen(metres);
              setDraft({ ...draft, unit });
            }}
          />
        )}
        {(draft.medium === 'microstrip' || draft.medium === 'cpwg') && (
          <>
            <RealField
              label="Wanted impedance"
              name="Wanted impedance"
              unit="Ω"
              domain={POSITIVE}
              value={wanted.z0}
              onChange={(z0) => setWanted({ ...wanted, z0 })}
            />
            <RealField
              label={`Wanted angle at ${shortQuantity(frequency, 'Hz')}`}
              name="Wanted angle"
              unit="°"
              also={{ λ: 360 }}
              domain={NOT_NEGATIVE}
              value={wanted.deg}
              onChange={(deg) => setWanted({ ...wanted, deg })}
            />
          </>
        )}
        {made && isPrinted(made) && <CrossSection line={made} unit={smallUnit(draft.unit)} />}
        {made && <Facts facts={factsOf(made, draft.unit, frequency)} />}
        {typeof line === 'string' && (
          <p className="card-warning" role="alert">
            {capitalised(line)}.
          </p>
        )}
        {made &&
          isPrinted(made) &&
          validityWarnings(made, frequency).map((warning) => (
            <p key={warning} className="card-warning" role="status">
              {warning}
            </p>
          ))}
        {own && made?.medium === 'cable' && Math.abs(made.z0 / wanted.z0 - 1) > 0.01 && (
          <p className="card-warning" role="status">
            The line has {shortQuantity(wanted.z0, 'Ω', 4)} now, and this cable has{' '}
            {shortQuantity(made.z0, 'Ω', 4)}. A data sheet’s cable can have any impedance.
          </p>
        )}
      </div>
      <div className="row dialog-footer">
        <span className="spacer" />
        <button className="primary" disabled={!made} onClick={() => made && use(made)}>
          {element ? 'Use it' : 'Add it'}
        </button>
      </div>
    </Dialog>
  );
}
