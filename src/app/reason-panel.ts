// Why no guards reach a distance: the proof beside the board, and on request its picture on the board.
import type { Polygon } from '../geometry/polygon.js';
import { explanationFigure } from '../render/reason/figure.js';
import { SCREEN } from '../render/scene/scene.js';
import { stillOf, type Subject } from './board/board.js';
import type { ShownReason } from './data.js';
import { byId } from './dom.js';

/** Gives a listener the reason as it is known so far, and again whenever that changes. */
export type ReasonSource = (listener: (reason: ShownReason) => void) => void;

export class ReasonPanel {
  private readonly toggle = byId('reason-picture');

  /** `show` puts the picture on the board, or takes it off. */
  constructor(polygon: Polygon, source: ReasonSource, show: (picture?: Subject) => void) {
    const text = byId('reason-text');
    byId('reason').hidden = false;
    source(({ report, drawn }) => {
      text.textContent = report;
      this.toggle.hidden = !drawn;
      this.toggle.onclick = () => {
        if (this.isOnBoard) return show();
        const figure = explanationFigure(polygon, drawn!);
        const { width, height, marks } = explanationFigure(polygon, drawn!, { legend: false })(SCREEN);
        show(stillOf({ window: [0, 0, width, height], pixel: 1, marks }, 'The reason', figure));
        this.isOnBoard = true;
      };
    });
  }

  get isOnBoard(): boolean {
    return this.toggle.ariaPressed === 'true';
  }

  set isOnBoard(value: boolean) {
    this.toggle.ariaPressed = String(value);
  }
}
