// The playground's script: one store of work, and three tabs that take turns at the page's board.
import { Board } from '../board/board.js';
import { byId, download } from '../dom.js';
import { firstWork } from './examples.js';
import { listenToFiles, read } from './files.js';
import { FormulaTab } from './formula-tab.js';
import { GadgetTab } from './gadget-tab.js';
import { messageOf } from './messages.js';
import { PolygonTab } from './polygon-tab.js';
import { showSavingNotice } from './saving-notice.js';
import { Shelf } from './state/shelf.js';
import { Store, type Cause } from './state/store.js';
import { namesIn, type SomeTabs } from './state/work.js';
import { ENDINGS, type Tab } from './tab.js';

const WAYS = ['undo', 'redo'] as const;

byId('stage').before(byId('toolbar'));
byId('stage').append(byId('history'));
byId('step-list').after(byId('downloads'));

const board = new Board();
const store = new Store(firstWork(), new Shelf(() => localStorage));
const formula = new FormulaTab('formula', board, store);
const polygon = new PolygonTab('polygon', board, store);
const tabs: Tab[] = [formula, new GadgetTab('gadget', board, store), polygon];
let current: Tab;
/** A file that was refused for want of an option, such as `--part`. It is tried again when an option changes. */
let waiting: File | undefined;

function update(cause: Cause): void {
  for (const tab of tabs) tab.update(cause);
  for (const way of WAYS) byId<HTMLButtonElement>(way).disabled = !store.can(way);
  showSavingNotice(store);
}

/** The address names the tab, so that a course can link to one and the Back button works. */
function openTab(): void {
  const wanted = tabs.find(({ name }) => name === location.hash.slice(1)) ?? formula;
  if (wanted === current) return;
  current = wanted;
  for (const tab of tabs) {
    tab.form.root.hidden = tab !== current;
    byId(`to-${tab.name}`).ariaCurrent = tab === current ? 'page' : null;
  }
  current.open();
}

/** No change is made out of sight. */
function reveal(changed: SomeTabs): void {
  const names = namesIn(changed);
  if (names.length === 0 || names.includes(current.name)) return;
  location.hash = names[0];
  openTab();
}

function forgetRefusal(): void {
  waiting = undefined;
  for (const tab of tabs) tab.form.refuse();
}

async function openFiles(files: readonly File[]): Promise<void> {
  const context = () => ({
    tab: current.name,
    work: store.work,
    requests: { formula: formula.request, polygon: polygon.request },
  });
  for (const file of files) {
    const opened = await read(file, context);
    if (typeof opened === 'string') {
      waiting = /--(part|floor|round)/.test(opened) ? file : undefined;
      if (waiting) reveal({ polygon: store.work.polygon });
      return current.form.refuse(`${opened}. Your work is as it was.`);
    }
    forgetRefusal();
    store.change(opened, 'choice');
    reveal(opened);
  }
}

async function save(ending: (typeof ENDINGS)[number]): Promise<void> {
  const { stem, downloads } = current;
  try {
    download(`${stem}.${ending}`, await downloads[ending]!());
  } catch (error) {
    current.form.refuse(messageOf(error));
  }
}

for (const ending of ENDINGS) byId(`download-${ending}`).addEventListener('click', () => void save(ending));
for (const way of WAYS) byId(way).addEventListener('click', () => reveal(store.go(way)));
// Also in a field, whose own history knows nothing of examples, files and strokes.
addEventListener('keydown', (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  reveal(store.go(key === 'y' || event.shiftKey ? 'redo' : 'undo'));
});

listenToFiles((files) => void openFiles(files));
byId('inputs').addEventListener('input', ({ target }) => {
  if (waiting && (target as Element).closest('#polygon-form details')) void openFiles([waiting]);
  else forgetRefusal();
});

addEventListener('storage', () => {
  store.catchUp();
  showSavingNotice(store);
});
addEventListener('beforeunload', (event) => {
  if (store.shelf.unsaved.length > 0 && store.can('undo')) event.preventDefault();
});
addEventListener('hashchange', openTab);
store.changed = update;
board.shown = () => current.offerDownloads();
openTab();
update('history');
