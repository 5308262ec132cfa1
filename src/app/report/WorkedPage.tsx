import { useState } from 'react';
import {
  asQuestion,
  stepGroup,
  type Sheet,
  type Step,
  type Working,
} from '../../scene/worked/step';
import { sidesOf, type Formula } from '../../text/tex';
import { Tex, Words } from '../../views/lessons/Prose';
import { PaperChart } from './PaperChart';
import './paper.css';
import './worked.css';

/** In pieces, so that a long one breaks before an equals sign. */
const Equation = ({ formula, hasAnswers }: { formula: Formula; hasAnswers: boolean }) => (
  <p className="equation">
    {sidesOf(formula, hasAnswers).map((side, k) => (
      <Tex key={k} source={`\\displaystyle ${k > 0 ? '{}= ' : ''}${side}`} />
    ))}
  </p>
);

function StepView({ step, hasAnswers }: { step: Step; hasAnswers: boolean }) {
  const { title, task, outcome, formulas, readings = [] } = hasAnswers ? step : asQuestion(step);
  const equations = (all: readonly Formula[]) =>
    all.map((formula, k) => <Equation key={k} {...{ formula, hasAnswers }} />);
  return (
    <>
      <h3>
        <Words text={title} />
      </h3>
      <p>
        <Words text={outcome ? `${task} ${outcome}` : task} />
      </p>
      {equations(formulas)}
      <div className="readings">{equations(readings)}</div>
    </>
  );
}

function WorkingView({ working, hasAnswers }: { working: Working; hasAnswers: boolean }) {
  const [lit, setLit] = useState<string | null>(null);
  return (
    <section className="working" aria-label={working.title}>
      <div>
        <h2>{working.title}</h2>
        <p>
          <Words text={working.problem} />
        </p>
        <div className="readings">
          {working.given?.map((formula) => (
            <Equation key={formula.symbol} formula={formula} hasAnswers />
          ))}
        </div>
        <ol onPointerLeave={() => setLit(null)} onBlur={() => setLit(null)}>
          {working.steps.map((step, k) => (
            <li
              key={k}
              tabIndex={0}
              className={lit === stepGroup(k) ? 'lit' : undefined}
              onPointerEnter={() => setLit(stepGroup(k))}
              onFocus={() => setLit(stepGroup(k))}
            >
              <StepView {...{ step, hasAnswers }} />
            </li>
          ))}
        </ol>
      </div>
      {!working.hasNoChart && (
        <figure>
          <PaperChart {...{ working, hasAnswers, lit }} />
        </figure>
      )}
    </section>
  );
}

export const WorkedPage = ({ sheets, notes }: { sheets: readonly Sheet[]; notes: string }) => (
  <article className="paper on-paper worked" aria-label="The worked solution">
    {sheets.map(({ title, workings, hasAnswers }) => (
      <div key={title} className={hasAnswers && sheets.length > 1 ? 'sheet key' : 'sheet'}>
        <h1>{title}</h1>
        {notes && hasAnswers === sheets[0]!.hasAnswers && <p className="paper-notes">{notes}</p>}
        {workings.map((working, k) =>
          typeof working === 'string' ? (
            <p key={k}>{working}</p>
          ) : (
            <WorkingView key={working.title} {...{ working, hasAnswers }} />
          ),
        )}
      </div>
    ))}
  </article>
);
