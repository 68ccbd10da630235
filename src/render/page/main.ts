// The interactive page's script. `scripts/generate/page.ts` bundles it, with the library code that it imports.
import { counted } from '../../support/counted.js';
import { hull } from '../../gadgets/pose.js';
import { choiceAt, partsOf, type Choice } from './choice.js';
import { listenToKeys, listenToPointer, type Actions } from './controls.js';
import { unpack, type PageData } from './data.js';
import { byId } from './dom.js';
import { FormulaPanel } from './formula-panel.js';
import { GuardPanel } from './guard-panel.js';
import { Model } from './model.js';
import { Stage } from './stage.js';

const data = JSON.parse(byId('data').textContent) as PageData;
const model = new Model(unpack(data), data);
const { polygon } = model;
const provenance = model.compiled?.provenance;

byId('title').textContent = document.title;
byId('facts').textContent = [
  counted(polygon.xs.length, 'vertex', 'vertices'),
  counted(polygon.ringStarts.length - 2, 'hole'),
  ...(provenance ? [`${provenance.family} family`] : []),
].join(', ');
byId<HTMLDetailsElement>('help').open = !provenance;

const stage = new Stage(model);
const formulaPanel = provenance && new FormulaPanel(model, provenance, { flip, choose });
const guardPanel = new GuardPanel(model, {
  changed: update,
  show(box) {
    stage.view.show(box);
    stage.redraw();
  },
});

function update(): void {
  guardPanel.update();
  formulaPanel?.update();
  stage.pointAt(model.cursor);
  stage.redraw();
}

function flip(variable: number): void {
  const before = { guards: model.guards, values: model.values };
  model.flip(variable);
  update();
  stage.slideFrom(before);
}

function choose(choice: Choice | undefined): void {
  const parts = choice && partsOf(provenance!, choice);
  model.choice = choice;
  stage.drawing.highlight = parts?.boxes.flat() ?? [];
  update();
  if (!parts) return;
  if (parts.boxes.length > 0) stage.view.reveal(hull(parts.boxes));
  byId('readout').textContent = `Highlighted: ${counted(parts.gadgets, 'gadget')} and ${counted(parts.wires, 'wire')}.`;
}

const actions: Actions = {
  toggleGuard(vertex) {
    model.toggleGuard(vertex);
    update();
  },
  chooseAt(x, y) {
    const choice = provenance && choiceAt(provenance, x, y, model.form);
    choose(choice);
    if (choice) formulaPanel!.reveal(choice);
  },
  chooseNothing() {
    model.cursor = undefined;
    choose(undefined);
  },
};
listenToPointer(stage, model, actions);
listenToKeys(stage, model, actions);
update();
