import { readLink } from '../../link/link';
import { toPlane, type Plane, type Point } from '../../math/point';
import type { Analysis } from '../../network/analysis/analysis';
import type { DataFile } from '../../network/data/data-file';
import { changed, without } from '../../scene/lessons/edits';
import type { Staging } from '../../state/store';
import { fixed } from '../../text/display';
import { placeText } from '../../text/plane-text';

/** One step of a lesson. In its texts, TeX stands between dollar signs. */
export interface Page extends Partial<Staging> {
  readonly title: string;
  /** The network and the views, as a link's keys, and the data that they name. */
  readonly link: string;
  readonly data?: DataFile;
  readonly text: string;
  readonly formula?: string;
  /** A sentence with the numbers as they are now. */
  readonly live: (analysis: Analysis) => string;
  readonly invitation: string;
  /** The accessible name of the control that the invitation is about. */
  readonly control: string;
  /** For a task: whether it has been done. */
  readonly isDone?: (analysis: Analysis) => boolean;
  /** Shows a construction's table of numbers, and not only its slider. */
  readonly hasTable?: boolean;
}

export const { raw: tex } = String;

export const snapshotOf = ({ link, data }: Page) =>
  readLink(`#${link}`, new Map(data ? [[data.id, data]] : []));

/** The load and the input, for a step that is about neither. */
export const ENDS = /^(load|input)$/;

export const NO_INPUT = without(/^input$/);

export const place = (plane: Plane, point: Point, { design }: Analysis) =>
  placeText(plane, toPlane(plane, point), design.z0);

export const listText = (values: readonly number[] | null | undefined) =>
  values ? `(${values.map((value) => fixed(value, 3)).join(', ')})` : 'not defined';

/** The flow takes the shorter way round, so past a quarter wave its arrows would oppose a line's. */
export const FLOW_UNDIRECTED = changed(/^flow-lines$/, { isDirected: false });
