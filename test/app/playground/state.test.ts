import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Shelf, STORAGE_KEY, type Storage } from '../../../src/app/playground/state/shelf.js';
import { Store } from '../../../src/app/playground/state/store.js';
import { modelOf, newTrial, trialOf, trialOn } from '../../../src/app/playground/state/trials.js';
import { parseWork, TAB_NAMES, type Work } from '../../../src/app/playground/state/work.js';
import { parseDimacs } from '../../../src/formats/dimacs/dimacs.js';
import { parseInstance } from '../../../src/formats/polygon/parse-instance.js';
import { compile } from '../../../src/pipeline/compile.js';

const holding = (source: string) => ({ fields: { source } });
const FIRST: Work = { formula: holding(''), gadget: holding(''), polygon: holding('') };

function storageFor(room: number): Storage {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => void items.delete(key),
    setItem(key, text) {
      if (text.length > room) throw new Error('full');
      items.set(key, text);
    },
  };
}
const windowOn = (storage: Storage) => new Store(FIRST, new Shelf(() => storage));

test('two windows, reloaded at any time and told of nothing, act as one list of states', () => {
  const edit = fc.record({ tab: fc.constantFrom(...TAB_NAMES), text: fc.constantFrom('a', 'b', 'c') });
  const action = fc.oneof(edit, fc.constantFrom('undo' as const, 'redo' as const, 'reload' as const));
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(1), action), { size: 'medium' }), (actions) => {
      const storage = storageFor(Infinity);
      const windows = [windowOn(storage), windowOn(storage)];
      let [states, at] = [[FIRST], 0];
      for (const [index, act] of actions) {
        if (act === 'reload') windows[index] = windowOn(storage);
        else if (typeof act === 'string') {
          windows[index].go(act);
          at = act === 'undo' ? Math.max(0, at - 1) : Math.min(states.length - 1, at + 1);
        } else {
          const tabs = { [act.tab]: holding(act.text) };
          windows[index].change(tabs, 'choice');
          if (states[at][act.tab].fields.source !== act.text)
            states = [...states.slice(0, ++at), { ...states[at - 1], ...tabs }];
        }
        expect(windows[index].work).toEqual(states[at]);
      }
    }),
  );
});

test('a full storage gives up the history first, and then keeps the last state that fitted', () => {
  const storage = storageFor(1000);
  const store = windowOn(storage);
  for (const letter of 'ab') store.change({ polygon: holding(letter.repeat(600)) }, 'choice');
  expect([store.shelf.unsaved, store.can('undo'), windowOn(storage).can('undo')]).toEqual([[], true, false]);
  store.change({ polygon: holding('c'.repeat(1000)) }, 'choice');
  windowOn(storage).change({ gadget: holding('elsewhere') }, 'choice');
  store.change({ formula: holding('short') }, 'choice');
  expect(store.shelf.unsaved).toEqual(['polygon']);
  const stored = { formula: holding('short'), gadget: holding('elsewhere'), polygon: holding('b'.repeat(600)) };
  expect(windowOn(storage).work).toEqual(stored);
  expect(store.work).toEqual({ ...stored, polygon: holding('c'.repeat(1000)) });
});

test.each([
  '{"playground": 1, "wo',
  'null',
  '{"playground": 1, "work": {"gadget": {"fields": 3}}}',
  '{"playground": 2}',
])('what cannot be opened is not written over: %s', (text) => {
  const storage = storageFor(Infinity);
  storage.setItem(STORAGE_KEY, text);
  const store = windowOn(storage);
  store.change({ formula: holding('new') }, 'choice');
  expect(store.shelf.unreadable!.reason).toMatch(/^this work (is damaged|has version 2)/);
  expect([storage.getItem(STORAGE_KEY), store.work.formula]).toEqual([text, holding('new')]);
});

test('work of version 1 opens, and its trials find their polygons', async () => {
  const { work, undo, redo } = parseWork(readFileSync(new URL('fixtures/work-1.json', import.meta.url), 'utf8'));
  const { formula, polygon } = work as Work;
  expect([undo![0].polygon!.drawn!.rooms.length, redo![0].gadget!.drawn!.ports.length]).toEqual([2, 1]);
  // The same polygon from another vertex, and the other way round.
  const u = await parseInstance('POLYGON ((2 2, 6 2, 6 6, 8 6, 8 0, 0 0, 0 6, 2 6, 2 2))');
  const model = modelOf(u, {}, trialOn(u, polygon.trials));
  expect([model.guards.length, model.distance]).toEqual([2, '5']);
  expect(trialOf(model, {})).toEqual(polygon.trials![0]);
  const other = await parseInstance('POLYGON ((2 2, 6 2, 6 7, 8 7, 8 0, 0 0, 0 6, 2 6, 2 2))');
  expect(trialOn(other, polygon.trials)).toEqual(newTrial(other));

  const hall = await compile(parseDimacs(formula.fields.source!), { family: 'hall', distance: 7 });
  expect(modelOf(hall, {}, trialOn(hall, formula.trials)).values.source).toEqual([true, false, true]);
});
