import type { ReactNode } from 'react';
import { recommendedOf } from '../../network/matching/ladders/rows';
import { unfold, useMatch, type QuestionName } from '../../state/dialogs';
import { BandList } from '../../controls/Bands';
import { boundIn } from '../../controls/BoundNote';
import { decibels } from '../../text/display';
import { Live } from '../../ui/live/Live';
import { useKits } from '../../state/kits/kits';
import { useLadderSearch } from '../../state/match/ladder-search';
import { useStore } from '../../state/store';
import { goalsAnswer, loadsAnswer, networkAnswer, partsAnswer } from '../../text/job-text';
import { ChevronDown, ChevronUp } from '../../ui/icons';
import { AimFields, PlaceField } from './AimFields';
import { ConstraintFields } from './ConstraintFields';
import { GoalList } from './GoalList';
import { MeritFields, objectiveNow } from './MeritFields';
import { StateList } from './StateList';
import './questions.css';

interface Props {
  readonly name: QuestionName;
  readonly number: number;
  readonly title: string;
  readonly answer: string;
  readonly children: ReactNode;
}

function Question({ name, number, title, answer, children }: Props) {
  const isOpen = useMatch((match) => match?.question === name);
  return (
    <section className="question" aria-label={title}>
      <button aria-expanded={isOpen} title={answer} onClick={() => unfold(isOpen ? null : name)}>
        <span className="question-number">{number}</span>
        <span className="question-title">{title}</span>
        {isOpen ? <ChevronUp /> : <ChevronDown />}
        <span className="question-answer">{answer}</span>
      </button>
      {isOpen && <div className="stack">{children}</div>}
    </section>
  );
}

/** The statement of the job. Each question has a default, and says its present answer. */
export function Questions() {
  const loads = useStore(({ design }) => loadsAnswer(design));
  const goals = useStore((state) => goalsAnswer(state.design, objectiveNow(state).merit));
  const kits = useKits();
  const parts = useStore(({ design }) => partsAnswer(design, kits ?? []));
  const best = useLadderSearch(
    ({ listing }) =>
      listing && (listing.rows[0] ? networkAnswer(recommendedOf(listing.rows)!) : 'none'),
  );
  return (
    <div className="questions">
      <Question name="loads" number={1} title="What is to be matched?" answer={loads}>
        <StateList />
        <PlaceField />
      </Question>
      <Question name="goals" number={2} title="What must it do?" answer={goals}>
        <BandList />
        <GoalList />
        <MeritFields />
        <AimFields />
      </Question>
      <Question name="parts" number={3} title="From what parts?" answer={parts}>
        <ConstraintFields />
      </Question>
      <div className="last-question">
        <span className="question-number">4</span>
        <h3 className="question-title">Which network?</h3>
        <span className="question-answer">
          {best ?? <span className="muted">not found yet</span>}
          <Live as="span">
            {(state) =>
              (boundIn(state)?.lossDb ?? 0) > 0.005 &&
              `; none can beat ${decibels(boundIn(state)!.lossDb)}`
            }
          </Live>
        </span>
      </div>
    </div>
  );
}
