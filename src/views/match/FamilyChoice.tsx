import { RealField } from '../../controls/Quantity';
import { VSWR_LIMITS } from '../../network/circuit/job';
import { FAMILY_NAMES, type Topology } from '../../network/matching/part';
import type { Choices } from '../../network/matching/solutions';
import { MOST_SECTIONS } from '../../network/matching/stepped';
import { POSITIVE } from '../../network/kinds/parameter';
import { setSettings, useSettings } from '../../state/match/settings';

/** The one choice that shapes a family's solutions. */
export function FamilyChoice({ topology, choices }: { topology: Topology; choices: Choices }) {
  if (topology === 'pi' || topology === 'tee') {
    return (
      <RealField
        label="Q"
        name={`Q of the ${FAMILY_NAMES[topology]}`}
        unit=""
        domain={{ ...POSITIVE, max: 1000 }}
        value={choices.q}
        onChange={(q) => setSettings({ q })}
      />
    );
  }
  if (topology === 'doubleStub') {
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
    topology === 'seriesLine' && (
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

/** The sections of both transformers, and the ripple or the bandwidth of the Chebyshev one. */
export function SteppingFields({ topology }: { topology: Topology }) {
  const { stepped } = useSettings();
  const { sections } = stepped;
  if (topology !== 'binomial' && topology !== 'chebyshev') return null;
  return (
    <div className="field-pair">
      <RealField
        label="Sections"
        name={`Sections of the ${FAMILY_NAMES[topology]}`}
        unit=""
        domain={{ min: 2, max: MOST_SECTIONS, whole: true }}
        value={sections}
        onChange={(count) => setSettings({ stepped: { ...stepped, sections: count } })}
      />
      {topology === 'chebyshev' && (
        <>
          <RealField
            label="Ripple"
            name="Ripple, as a VSWR"
            unit=""
            placeholder="follows"
            domain={VSWR_LIMITS}
            value={stepped.vswr}
            onChange={(vswr) => setSettings({ stepped: { sections, vswr } })}
          />
          <span />
          <RealField
            label="or band"
            name="Bandwidth of the ripple"
            unit="%"
            placeholder="in %"
            domain={{ min: 1, max: 195 }}
            value={stepped.percent}
            onChange={(percent) => setSettings({ stepped: { sections, percent } })}
          />
        </>
      )}
    </div>
  );
}
