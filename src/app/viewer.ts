// One instance on the board, with its panels beside it. This is all of the page, and a part of the playground.
import { hull } from '../geometry/box.js';
import { originName } from '../reduction/instance.js';
import { drawingOf } from '../render/drawings.js';
import { counted } from '../support/counted.js';
import type { Board } from './board/board.js';
import { choiceAt, partsOf, type Choice } from './choice.js';
import { byId, showTemplate } from './dom.js';
import { Explorer } from './explorer.js';
import { FormulaPanel } from './formula-panel.js';
import { GuardPanel } from './guard-panel.js';
import type { Model } from './model.js';
import { ReasonPanel, type ReasonSource } from './reason-panel.js';
import { earlierStages, type Stage } from './stages.js';
import { showSteps } from './steps.js';

/** What a viewer is told besides its model, and how the playground follows it. */
export interface ViewerOptions {
  /** The name of the stage to start at, in place of the polygon. */
  readonly step?: string;
  /** Why no guards reach the distance, or beat the optimum, if that is so. */
  readonly reason?: ReasonSource;
  entered?(step: string | undefined): void;
  /** The values, the guards or the distance have changed, perhaps by typing in a `field`. */
  edited?(field?: string): void;
}

export class Viewer {
  private readonly explorer: Explorer;
  private readonly stages: readonly Stage[];
  /** The stage on the board, unless that is the polygon. */
  private stage?: Stage;
  private guardPanel!: GuardPanel;
  private formulaPanel?: FormulaPanel;
  private reasonPanel?: ReasonPanel;

  constructor(
    private readonly board: Board,
    readonly model: Model,
    private readonly options: ViewerOptions = {},
  ) {
    this.explorer = new Explorer(board, model, {
      toggleGuard: (place) => {
        model.toggleGuard(place);
        this.edited();
      },
      chooseAt: (at) => {
        const choice = at && model.compiled && choiceAt(model.compiled, ...at, model.form);
        this.choose(choice);
        if (choice) this.formulaPanel!.reveal(choice);
      },
    });
    this.stages = model.compiled ? earlierStages(model, this.explorer.view) : [];
    this.stage = this.stages.find(({ name }) => name === options.step);
  }

  /** Starts at the place and zoom of an earlier viewer, if that has the same instance. */
  takeOver(earlier: Viewer | undefined): this {
    if (earlier?.model.instance === this.model.instance) this.explorer.view.takeOver(earlier.explorer.view);
    return this;
  }

  /** Takes over the board, the steps above it and the panels. */
  open(): void {
    if (!this.model.compiled) return this.openPolygon();
    this.showPanels();
    this.showSteps(this.stage);
  }

  /** Like `open`, but leaves the steps alone. */
  openPolygon(): void {
    this.showPanels();
    this.enter(undefined);
  }

  private showPanels(): void {
    const { model, explorer } = this;
    const provenance = model.compiled?.provenance;
    showTemplate('viewer-panels');
    byId('facts').textContent = [
      counted(model.polygon.xs.length, 'vertex', 'vertices'),
      counted(model.polygon.ringStarts.length - 2, 'hole'),
      ...(provenance ? [originName(provenance)] : []),
      ...(model.pointGuards ? ['point guards'] : []),
    ].join(', ');
    for (const row of document.querySelectorAll<HTMLElement>('.point-guards')) row.hidden = !model.pointGuards;
    byId('unsatisfiable').hidden = !model.unsatisfiable;
    byId<HTMLDetailsElement>('help').open = !provenance;

    this.guardPanel = new GuardPanel(model, {
      changed: (field) => this.edited(field),
      show: (box) => {
        this.showPolygon();
        explorer.view.show(box);
        this.board.redraw();
      },
    });
    this.formulaPanel =
      provenance &&
      new FormulaPanel(model, provenance, {
        flip: (variable) => this.flip(variable),
        choose: (choice) => this.choose(choice),
      });
    this.reasonPanel =
      this.options.reason &&
      new ReasonPanel(model.polygon, this.options.reason, (picture) => {
        this.showPolygon();
        if (picture) this.board.show(picture);
      });
  }

  private showPolygon(): void {
    if (this.stage) this.showSteps(undefined);
    else this.update();
  }

  private showSteps(current: Stage | undefined): void {
    const enter = (stage: Stage | undefined): void => {
      this.enter(stage);
      this.options.entered?.(stage?.name);
    };
    const steps = this.stages.map((stage) => ({ ...stage, enter: () => enter(stage) }));
    const last = { name: 'Polygon', caption: drawingOf(this.model.instance).caption, enter: () => enter(undefined) };
    showSteps([...steps, last], current ? this.stages.indexOf(current) : steps.length, { numbered: true });
  }

  private enter(stage: Stage | undefined): void {
    this.stage = stage;
    if (!stage) this.board.show(this.explorer);
    this.update();
  }

  private update(): void {
    if (this.reasonPanel?.isOnBoard) {
      this.reasonPanel.isOnBoard = false;
      this.board.show(this.explorer);
    }
    this.guardPanel.update();
    this.formulaPanel?.update();
    if (this.stage) this.stage.showOn(this.board);
    else this.explorer.update();
  }

  private edited(field?: string): void {
    this.update();
    this.options.edited?.(field);
  }

  private flip(variable: number): void {
    const { guards, values } = this.model;
    this.model.flip(variable);
    this.edited();
    if (!this.stage) this.explorer.slideFrom({ guards, values });
  }

  private choose(choice: Choice | undefined): void {
    const { model, explorer } = this;
    const parts = choice && partsOf(model.compiled!, choice);
    model.choice = choice;
    explorer.drawing.highlight = parts?.boxes.length ? parts : undefined;
    if (parts && this.stage) this.showSteps(undefined);
    this.update();
    if (!parts) return;
    if (parts.boxes.length > 0) explorer.view.reveal(hull(parts.boxes));
    this.board.say(`Highlighted: ${parts.description}.`);
  }
}
