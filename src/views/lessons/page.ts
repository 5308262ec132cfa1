import { placeText } from '../../text/plane-text';
import { toPlane, type Plane, type Point } from '../../math/point';
import type { Analysis } from '../../network/analysis';

/** One step of a lesson. In its texts, TeX stands between dollar signs. */
export interface Page {
  readonly title: string;
  /** The network and the views, as a link's keys. */
  readonly link: string;
  readonly text: string;
  readonly formula?: string;
  /** A sentence with the numbers as they are now. */
  readonly live: (analysis: Analysis) => string;
  readonly invitation: string;
  /** Shows the Input card, which otherwise makes room for the parts. */
  readonly usesInput?: boolean;
}

export const place = (plane: Plane, point: Point, { design }: Analysis) =>
  placeText(plane, toPlane(plane, point), design.z0);
