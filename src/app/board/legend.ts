import { legendOf } from '../../render/scene/legend.js';
import type { Mark } from '../../render/scene/scene.js';
import { byId, element } from '../dom.js';
import { paint } from './painter.js';
import { DARK } from './scheme.js';

const SAMPLE = { width: 22, height: 16, window: [0, 0, 22, 16], zoom: 1 } as const;

let shown = '';

export function showLegend(marks: readonly Mark[]): void {
  const entries = legendOf(marks);
  const wanted = [DARK.matches, ...entries.map((entry) => entry.text)].join();
  if (wanted === shown) return;
  shown = wanted;
  const items = entries.map((entry) => {
    const sample = element('canvas', { 'aria-hidden': 'true' });
    paint(sample, SAMPLE, entry.sample(SAMPLE.width / 2, SAMPLE.height / 2, 1));
    return element('li', {}, [sample, entry.text]);
  });
  byId('legend').replaceChildren(...items);
}
