// What is on the board, as a figure to be written to a file.
import { grown, meet, overlap } from '../../geometry/box.js';
import { frameOf } from '../../render/scene/frame.js';
import { layOut } from '../../render/scene/layout.js';
import type { Figure } from '../../render/scene/scene.js';
import type { Subject } from './board.js';

/** In pixels: the room for labels round the subject, and for the words above and below it. */
const RIM = 40;
const LETTERING = 130;

/** The subject composes the part that is in view once more, with its marks sized for the file's sheet. */
export function figureOf(subject: Subject): Figure {
  const { view, name, scale } = subject;
  const isWhole = String(overlap(view.window, view.bounds)) === String(view.bounds);
  if (isWhole && subject.whole) return subject.whole;
  const around = grown(view.bounds, RIM / view.zoom);
  const window = meet(view.window, around) ? overlap(view.window, around) : view.window;
  return (sheet) => {
    const fitted = frameOf(window, view.unit, 0, { ...sheet, height: sheet.height - LETTERING });
    // Only paper can make it smaller than it is on the screen.
    const onScreen = { unit: view.unit, pixel: 1 / view.zoom };
    const isSmaller = !sheet.fixed && fitted.gauge.pixel > onScreen.pixel;
    const frame = isSmaller ? { window, gauge: onScreen, glance: onScreen } : fitted;
    const panel = { window, pixel: frame.gauge.pixel, scale, marks: subject.picture(frame, sheet) };
    return layOut([[panel]], { description: name, notes: subject.notes?.() }, sheet);
  };
}
