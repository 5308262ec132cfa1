import { useEffect, useReducer, useState } from 'react';
import { descriptionOf } from '../../link/title';
import { archiveAll, restoreAll } from '../../state/designs/archive';
import { typedWords } from '../../state/designs/editing';
import { keptDesigns, useShelfChanges } from '../../state/designs/shelf';
import { readInWorker } from '../../state/files/read-in-worker';
import { setView, useStore, useView } from '../../state/store';
import { attempt } from '../../text/refusal';
import { Dialog } from '../../controls/Dialog';
import { download } from '../../ui/download';
import { Field } from '../../ui/Field';
import { pickFiles } from '../../ui/pick-files';
import { DesignList } from './DesignList';
import './designs.css';

/** Each letter counts at once, so that however the dialog is closed, none is lost. */
function Notes() {
  const [draft, setDraft] = useState(useStore.getState().view.notes);
  const [refusal, setRefusal] = useState('');
  const change = (typed: string) => {
    setDraft(typed);
    setRefusal('');
    attempt(() => setView({ notes: typedWords('notes', typed) }), setRefusal);
  };
  return (
    <label className="field">
      <span className="field-label">Notes</span>
      <textarea
        aria-label="Notes"
        rows={3}
        value={draft}
        onChange={({ target }) => change(target.value)}
      />
      {refusal && <p role="alert">{refusal}</p>}
    </label>
  );
}

function useKeptDesigns() {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useShelfChanges();
  useEffect(() => {
    window.addEventListener('storage', renderAgain);
    return () => window.removeEventListener('storage', renderAgain);
  }, []);
  return keptDesigns();
}

export default function DesignsDialog() {
  const designs = useKeptDesigns();
  const description = useStore(({ design }) => descriptionOf(design));
  const [outcome, setOutcome] = useState<{ role: 'alert' | 'status'; text: string }>();
  const saveAll = async () => {
    const { texts, incomplete } = await archiveAll();
    const numberOf = (k: number) => (texts.length > 1 ? `-${k + 1}-of-${texts.length}` : '');
    texts.forEach((text, k) =>
      download(`smith-sphere-designs${numberOf(k)}.json`, text, 'application/json'),
    );
    const lack = `The browser no longer has the data of ${incomplete.join(', ')}, so the file lacks it too.`;
    setOutcome(incomplete.length > 0 ? { role: 'alert', text: lack } : undefined);
  };
  const restore = async (file: File) => {
    const content = await readInWorker(file, {});
    if (content?.type === 'designs')
      return setOutcome({ role: 'status', text: await restoreAll(content) });
    const reason =
      content?.type === 'refusal'
        ? content.reason
        : 'It is not a file of all designs. Use “Open…” for it.';
    if (content) setOutcome({ role: 'alert', text: `${file.name}: ${reason}` });
  };
  return (
    <Dialog manual="using#keep-your-work" title="Designs" className="designs-dialog">
      <section className="stack about-design" aria-label="This design">
        <Field
          label="Name"
          name="Name"
          text={useView('name')}
          placeholder={description}
          onCommit={(typed) => setView({ name: typedWords('name', typed) })}
        />
        <Notes />
      </section>
      <h3>Kept in this browser</h3>
      <DesignList designs={designs} />
      <div className="row wrap dialog-footer">
        <button className="outlined" disabled={designs.length === 0} onClick={() => void saveAll()}>
          Save all
        </button>
        <button
          className="outlined"
          onClick={() => pickFiles(([file]) => file && void restore(file), false)}
        >
          Restore…
        </button>
        {outcome && (
          <p role={outcome.role} className={outcome.role === 'alert' ? 'card-warning' : undefined}>
            {outcome.text}
          </p>
        )}
      </div>
    </Dialog>
  );
}
