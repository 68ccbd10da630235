// The playground's script: three tabs that take turns at the page's board.
import { Board } from '../board/board.js';
import { byId, download } from '../dom.js';
import { FormulaTab } from './formula-tab.js';
import { GadgetTab } from './gadget-tab.js';
import { messageOf } from './messages.js';
import { PolygonTab } from './polygon-tab.js';
import { ENDINGS, type Tab } from './tab.js';

byId('stage').before(byId('toolbar'));
byId('step-list').after(byId('downloads'));

const board = new Board();
const tabs = new Map<string, Tab>([
  ['formula', new FormulaTab(board)],
  ['gadget', new GadgetTab(board)],
  ['polygon', new PolygonTab(board)],
]);
let current: Tab;

/** The address names the tab, so that a course can link to one and the Back button works. */
function openTab(): void {
  current = tabs.get(location.hash.slice(1)) ?? tabs.get('formula')!;
  for (const [name, tab] of tabs) {
    tab.form.root.hidden = tab !== current;
    byId(`to-${name}`).ariaCurrent = tab === current ? 'page' : null;
  }
  current.open();
}

async function save(ending: (typeof ENDINGS)[number]): Promise<void> {
  const downloads = current.downloads!;
  try {
    download(`${downloads.stem}.${ending}`, await downloads[ending]());
  } catch (error) {
    current.form.complain(messageOf(error));
  }
}

for (const ending of ENDINGS) byId(`download-${ending}`).addEventListener('click', () => void save(ending));

// A file may be dropped anywhere. Dragged text is left to the text area.
const isFile = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
addEventListener('dragover', (event) => {
  if (!isFile(event)) return;
  event.preventDefault();
  document.body.classList.add('dropping');
});
addEventListener('dragleave', () => document.body.classList.remove('dropping'));
addEventListener('drop', (event) => {
  if (!isFile(event)) return;
  event.preventDefault();
  document.body.classList.remove('dropping');
  void current.form.openFile(event.dataTransfer!.files[0]);
});

addEventListener('hashchange', openTab);
openTab();
