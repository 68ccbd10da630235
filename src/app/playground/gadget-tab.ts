// A gadget is drawn, and its port table follows each stroke.
import { writeGadget } from '../../formats/json/gadget-writer.js';
import type { GadgetDraft } from '../../certify/inspect.js';
import type { Family, GadgetState } from '../../gadgets/gadget.js';
import { bodyOf } from '../../gadgets/geometry.js';
import { lane } from '../../gadgets/ports.js';
import { LimitError } from '../../support/errors.js';
import { shaded } from '../../render/scene/marks.js';
import { COLOURS } from '../../render/scene/palette.js';
import { pointMark } from '../../render/scene/points.js';
import { clamp, type Scene, type Sheet } from '../../render/scene/scene.js';
import { stillOf } from '../board/board.js';
import { download } from '../dom.js';
import { showSteps } from '../steps.js';
import { Editor, type Tool } from './editor.js';
import { inWordsOf, layoutOf, MOST_TAUS, shortcomingOf, SQUARE, writeDraft } from './gadget-file.js';
import { showTable, showUses, showWhyNoTable } from './gadget-panel.js';
import type { Jobs, Table, Use } from './jobs.js';
import { Runner } from './runner.js';
import { EMPTY, merged } from './sketch.js';
import type { Cause } from './state/store.js';
import type { Drawn } from './state/work.js';
import { PATIENCE_MILLISECONDS, Tab, type Writer } from './tab.js';

export class GadgetTab extends Tab {
  private readonly editor = new Editor(this.board, 'A grid to draw a gadget on', (drawn) =>
    this.change({ drawn, fields: { ...this.state.fields, example: undefined } }, 'board'),
  );
  /** The figure takes longer than the table, and must not stop it. */
  private readonly illustrator = new Runner();
  private illustration?: ReturnType<Jobs['figure']>;
  private waiting?: ReturnType<typeof setTimeout>;
  /** Or else why there is none. */
  private findings: Table | string = '';
  private uses?: readonly Use[] = [];

  get stem(): string {
    return this.draft().name!;
  }

  /** Until the uses have been tried, it is not known which kind of file this is. */
  protected get json(): Writer | undefined {
    return this.uses && bodyOf(this.drawn).length > 0 ? () => [this.fileText()] : undefined;
  }

  private get drawn(): Drawn {
    return this.state.drawn ?? { ...EMPTY, unit: SQUARE, scale: SQUARE };
  }

  private get showingFigure(): boolean {
    return this.state.step === 'Figure';
  }

  private get family(): Family {
    return this.form.value('family') as Family;
  }

  protected show(): void {
    const steps = [
      {
        name: 'Draw',
        caption: 'The table says which wires the gadget’s own guards can see at once.',
        enter: () => this.enter(false),
      },
      {
        name: 'Figure',
        caption: 'Why the table holds: each state’s guards, and what rules out the rest.',
        enter: () => this.enter(true),
      },
    ];
    showSteps(steps, Number(this.showingFigure));
  }

  private enter(showingFigure: boolean): void {
    this.noteStep(showingFigure ? 'Figure' : undefined);
    const floor: Tool[] = this.family === 'polyomino' ? ['Floor'] : ['Room', 'Corridor'];
    if (!showingFigure) this.editor.open([...floor, 'Port', 'Erase', 'Move']);
    this.showFindings();
  }

  /** The best that the drawing is: a gadget of the kind that it was opened as, or of any kind, or a draft. */
  private fileText(): string {
    const { findings, state } = this;
    if (typeof findings === 'string') return writeDraft(this.draft(), state);
    const files = this.uses?.filter(({ works }) => works).map(({ file }) => file) ?? [];
    return writeGadget(files.find(({ kind }) => kind === state.fields.kind) ?? files[0] ?? findings.draft);
  }

  private draft(): GadgetDraft {
    const { form, family, drawn: sketch } = this;
    const distance = form.value('distance');
    // A polyomino's floor is all of one kind.
    const isMixed = family === 'polyomino' && sketch.corridors.length > 0;
    const drawn = isMixed
      ? { ...sketch, rooms: merged([...sketch.rooms, ...sketch.corridors]), corridors: [] }
      : sketch;
    const whole = /^\d+$/.test(distance ?? '') ? Number(distance) : (distance as never);
    return {
      name: form.value('name') ?? 'my-gadget',
      family,
      ...(distance && { distance: whole }),
      ...layoutOf(drawn),
    };
  }

  protected run(cause: Cause): void {
    const { form, editor } = this;
    const [x, y] = ['shift-x', 'shift-y'].map((name) =>
      clamp(Math.round(Number(form.value(name) ?? 0)), -MOST_TAUS, MOST_TAUS),
    );
    editor.shift = [x, y];
    editor.load(this.drawn, cause);
    if (cause !== 'board') this.refresh();
    form.complain();
    this.runner.stop();
    const draft = this.draft();
    const shortcoming = shortcomingOf(draft);
    if (shortcoming) return this.settle(shortcoming);
    // The files on offer are those of the drawing before this edit.
    this.uses = undefined;
    if (this.isOpen) this.showUses();
    clearTimeout(this.waiting);
    this.waiting = setTimeout(() => this.settle('Working out the table…'), PATIENCE_MILLISECONDS);
    this.runner.run('gadget', draft, {
      news: (table) => this.settle(table),
      done: (uses) => {
        this.uses = uses;
        if (this.isOpen) this.showUses();
      },
      failed: (message) => {
        if (form.isAboutOption(message)) form.complain(message);
        this.settle(`There is no table: ${inWordsOf(draft, message)}.`);
      },
    });
  }

  private settle(findings: Table | string): void {
    clearTimeout(this.waiting);
    this.findings = findings;
    this.uses = typeof findings === 'string' ? [] : undefined;
    this.illustrator.stop();
    this.illustration = undefined;
    this.showFindings();
  }

  private showUses(): void {
    showUses(this.uses, this.json && (() => download(`${this.stem}.json`, [this.fileText()])));
    this.offerDownloads();
  }

  private showFindings(): void {
    const { findings } = this;
    if (!this.isOpen) return;
    this.editor.findings = undefined;
    this.board.redraw();
    if (typeof findings === 'string') showWhyNoTable(findings);
    else showTable(findings, this.showingFigure ? undefined : (state) => this.showState(findings, state));
    this.showUses();
    if (!this.showingFigure) return;
    this.board.showText([typeof findings === 'string' ? 'There is no figure without a table.' : 'Drawing…']);
    if (typeof findings !== 'string') void this.showFigure();
  }

  private showState({ certified: { shape, measures } }: Table, { covers, guards }: GadgetState): void {
    const onSquares = (at: number): number => (at * SQUARE) / measures.unit;
    const wires = covers.flatMap((port) => lane(shape.ports[port], 0, 2 * measures.unit)).map(onSquares);
    this.editor.findings = (gauge) => [
      [shaded('wires', wires, COLOURS.trueWire, 'covered wire')],
      [pointMark('guard', guards.flat().map(onSquares), gauge, 'guard')],
    ];
    this.board.redraw();
  }

  private async showFigure(): Promise<void> {
    const figure = await this.figure().catch((error: Error) => error.message);
    if (!this.isOpen || !this.showingFigure) return;
    if (typeof figure === 'string') return this.board.showText([figure]);
    const { scene, printed } = figure;
    const marks = scene.marks.map((mark) => ({ ...mark, legend: undefined }));
    const whole = ({ fixed }: Sheet): Scene => (fixed ? printed : scene);
    this.board.show(stillOf({ window: [0, 0, scene.width, scene.height], pixel: 1, marks }, scene.title, whole));
  }

  /** It is drawn when it is first asked for. */
  private figure(): ReturnType<Jobs['figure']> {
    this.illustration ??= new Promise((done, reject) => {
      const failed = (message: string): void => reject(new LimitError(`there is no figure: ${message}`));
      const { width, height } = this.board.subject.view;
      const { certified } = this.findings as Table;
      this.illustrator.run(
        'figure',
        { certified, sheet: { width, height: Math.max(width, height) } },
        { done, failed },
      );
    });
    return this.illustration;
  }
}
