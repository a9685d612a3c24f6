import type { Rectangle } from '../screen/geometry';

export interface Snap {
  offset: number;
  /** Where to draw the guide, if the offset snapped. */
  guide?: number;
}

/** The start, centre and end of a box along one axis. */
function lines(box: Rectangle, axis: 'x' | 'y'): number[] {
  const size = axis === 'x' ? box.width : box.height;
  return [box[axis] + Math.floor(size / 2), box[axis], box[axis] + size];
}

/** Adjusts a drag along one axis so that the box lines up with the nearest of the others, if one is within reach. */
export function snap(box: Rectangle, offset: number, axis: 'x' | 'y', others: Rectangle[], reach: number): Snap {
  let best: Snap = { offset };
  let nearest = reach;
  for (const other of others) {
    lines(other, axis).forEach((guide, i) => {
      lines(box, axis).forEach((line, j) => {
        // Centres line up with centres, and edges with edges.
        const distance = (i === 0) === (j === 0) ? Math.abs(guide - line - offset) : Infinity;
        if (distance >= nearest) return;
        nearest = distance;
        best = { offset: guide - line, guide };
      });
    });
  }
  return best;
}

/** The same for one edge that is dragged, which lines up with edges only. */
export function snapEdge(edge: number, offset: number, axis: 'x' | 'y', others: Rectangle[], reach: number): Snap {
  let best: Snap = { offset };
  let nearest = reach;
  for (const guide of others.flatMap((other) => lines(other, axis).slice(1))) {
    const distance = Math.abs(guide - edge - offset);
    if (distance >= nearest) continue;
    nearest = distance;
    best = { offset: guide - edge, guide };
  }
  return best;
}
