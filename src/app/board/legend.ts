import { legendEntries, swatch } from '../../render/scene/layout.js';
import type { Mark } from '../../render/scene/scene.js';
import { byId, element } from '../dom.js';
import { paint } from './painter.js';
import { DARK } from './scheme.js';

const SAMPLE = { width: 22, height: 16, window: [0, 0, 22, 16], zoom: 1 } as const;

let shown = '';

export function showLegend(marks: readonly Mark[]): void {
  const entries = legendEntries(marks);
  const wanted = [DARK.matches, ...entries.map((entry) => entry.legend)].join();
  if (wanted === shown) return;
  shown = wanted;
  const items = entries.map((entry) => {
    const sample = element('canvas', { 'aria-hidden': 'true' });
    paint(sample, SAMPLE, [swatch(entry, SAMPLE.width / 2, SAMPLE.height / 2, 1)]);
    return element('li', {}, [sample, entry.legend!]);
  });
  byId('legend').replaceChildren(...items);
}
