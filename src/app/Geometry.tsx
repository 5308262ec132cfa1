import { WithLoadMap } from '../controls/load-map/LoadMapPlace';
import { useOnePicture } from '../controls/use-one-picture';
import { useStore, useView } from '../state/store';
import { Editor } from '../views/editor/Editor';
import { Guarded } from './Guarded';
import { PaneEdge } from './PaneEdge';
import { Panel } from './Panel';
import { PICTURES, PictureArea } from './PictureArea';

const pane = (name: 'plane' | 'sphere' | 'matrix') => (
  <Guarded key={name} name={name}>
    {PICTURES[name]}
  </Guarded>
);

/** The workspace that shows what a network does to every load. */
export function Geometry() {
  const lead = useView('lead');
  const hasPanel = useView('panel') !== 'closed';
  // A lesson has the left column, and shows only what its step speaks of.
  const staging = useStore((state) => state.staging);
  const hasStage = useOnePicture();
  return (
    <>
      <div className="column centre">
        <WithLoadMap>{hasStage ? <PictureArea /> : pane(lead)}</WithLoadMap>
        {hasPanel && !staging && <PaneEdge name="panel" />}
        <Guarded name="panel">
          <Panel />
        </Guarded>
      </div>
      <div className="column side">
        <PaneEdge name="side" />
        {!staging && !hasStage && pane(lead === 'plane' ? 'sphere' : 'plane')}
        {!staging && <PaneEdge name="matrix" />}
        {(!staging || staging.beside === 'matrix') && !hasStage && pane('matrix')}
        {staging && (
          <Guarded name="editor">
            <Editor />
          </Guarded>
        )}
      </div>
    </>
  );
}
