// The port table of the gadget on the grid, and what the gadget is good for.
import { writeGadget } from '../../formats/json/gadget-writer.js';
import { portSetOf, portsIn } from '../../gadgets/file.js';
import type { GadgetState } from '../../gadgets/gadget.js';
import { counted } from '../../support/counted.js';
import { button, byId, download, element, showTemplate } from '../dom.js';
import type { Table, Use } from './jobs.js';

/** Leaves a panel that is there already, so that a screen reader hears its changes. */
function showPanel(): void {
  if (!byId('port-table')) showTemplate('gadget-panel', 'drawing-help');
}

export function showWhyNoTable(reason: string): void {
  showPanel();
  byId('port-table').hidden = true;
  byId('table-summary').textContent = reason;
  byId('gadget-faults').replaceChildren();
}

/** `showState` is called with the first state at once, and then with whichever guards the visitor asks for. */
export function showTable({ certified, setNames }: Table, showState?: (state: GadgetState) => void): void {
  const { shape, faults, vertices } = certified;
  showPanel();
  const shower = (state: GadgetState, label: string): HTMLButtonElement => {
    const press = (): void => {
      for (const other of byId('side').querySelectorAll('[aria-pressed]')) other.ariaPressed = String(other === made);
      showState!(state);
    };
    const made = button('Show', press, { 'aria-pressed': 'false', 'aria-label': label });
    made.disabled = !showState;
    return made;
  };

  const sets = setNames.map((_, set) => portsIn(set)).sort((a, b) => a.length - b.length);
  const rows = sets.map((ports) => {
    const name = setNames[portSetOf(ports)];
    const state = shape.states.find(({ covers }) => ports.every((port) => covers.includes(port)));
    const isLargest = state?.covers.length === ports.length;
    return element('tr', {}, [
      element('th', { scope: 'row' }, [ports.length === 0 ? 'none, only its floor' : name]),
      element('td', { class: state ? 'good' : 'bad' }, [state ? '✓ yes' : '✗ no']),
      element('td', {}, state && isLargest ? [shower(state, `Show the guards that cover ${name}`)] : []),
    ]);
  });
  const table = byId<HTMLTableElement>('port-table');
  table.hidden = false;
  table.tBodies[0].replaceChildren(...rows);
  const largest = shape.states.map(({ covers }) => setNames[portSetOf(covers)]).join(' ');
  const size = counted(vertices, 'vertex', 'vertices');
  byId('table-summary').textContent = largest
    ? `${size}, with the table ${largest}`
    : `${size}, and no guards see all of its floor`;

  byId('gadget-faults').replaceChildren(
    ...faults.map(({ message, evidence }) =>
      element('li', { class: 'notice' }, [
        `${message} `,
        ...(evidence ? [shower(evidence, 'Show the guards of this fault')] : []),
      ]),
    ),
  );
  table.querySelector('button')?.click();
}

/** `uses` are missing while they are being tried. */
export function showUses(uses: readonly Use[] | undefined, saveDraft?: () => void): void {
  const working = uses?.filter(({ works }) => works) ?? [];
  const kinds = new Intl.ListFormat('en', { type: 'disjunction' }).format(working.map(({ file }) => file.kind));
  const isReady = working.some(({ caveat }) => !caveat);
  const sentences = [
    uses?.length === 0 && 'The reduction cannot use it yet: it needs one of the tables below, and no fault.',
    working.length > 0 && `✓ It serves as a ${kinds}.`,
    isReady && 'Save it, and give the file to --gadgets.',
    ...new Set(uses?.map(({ caveat }) => caveat)),
  ];
  byId('gadget-use').className = isReady ? 'good' : 'meaning';
  byId('gadget-use').textContent = uses ? sentences.filter(Boolean).join(' ') : 'Trying it in the reduction…';
  const saves = working.map(({ file }) =>
    button(`Save as ${file.kind}`, () => download(`${file.name}.json`, [writeGadget(file)])),
  );
  if (saves.length === 0 && saveDraft) saves.push(button('Save the draft', saveDraft));
  byId('gadget-saves').replaceChildren(...saves);
}
