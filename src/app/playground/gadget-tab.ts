// A gadget is drawn, and its port table follows each stroke.
import { gadgetJson, toUndeclaredGadget } from '../../formats/json/gadget.js';
import { writeGadget } from '../../formats/json/gadget-writer.js';
import { parseSource } from '../../formats/source.js';
import type { GadgetDraft } from '../../certify/inspect.js';
import type { Family, GadgetKind, GadgetState } from '../../gadgets/gadget.js';
import { lane } from '../../gadgets/ports.js';
import { LimitError } from '../../support/errors.js';
import { shaded } from '../../render/scene/marks.js';
import { COLOURS } from '../../render/scene/palette.js';
import { pointMark } from '../../render/scene/points.js';
import { clamp } from '../../render/scene/scene.js';
import { stillOf } from '../board/board.js';
import { showSteps } from '../steps.js';
import { Editor, type Tool } from './editor.js';
import { GADGETS } from './examples.js';
import { Form } from './form.js';
import { layoutOf, MOST_TAUS, sketchOf, SQUARE } from './gadget-file.js';
import { showTable, showWhyNoTable, type Findings } from './gadget-panel.js';
import type { Jobs } from './jobs.js';
import { messageOf } from './messages.js';
import { Runner } from './runner.js';
import { EMPTY, merged } from './sketch.js';
import { PATIENCE_MILLISECONDS, Tab, type Downloads } from './tab.js';

export class GadgetTab extends Tab {
  readonly form = new Form('gadget', GADGETS, (by) => (by === 'option' ? this.takeOptions() : void this.load()));
  private readonly editor = new Editor(this.board, 'A grid to draw a gadget on', () => this.run());
  /** The figure takes longer than the table, and must not stop it. */
  private readonly illustrator = new Runner();
  private illustration?: ReturnType<Jobs['figure']>;
  private showingFigure = false;
  private openedAs?: GadgetKind;
  private waiting?: ReturnType<typeof setTimeout>;
  /** Or else why there are none. */
  private findings: Findings | string = '';

  get downloads(): Downloads | undefined {
    if (typeof this.findings === 'string') return undefined;
    const { draft, servesAs } = this.findings;
    const file = servesAs.find(({ kind }) => kind === this.openedAs) ?? servesAs[0] ?? draft;
    return {
      stem: file.name,
      svg: async () => [(await this.figure()).svg],
      tex: async () => [(await this.figure()).tex],
      json: () => [writeGadget(file)],
    };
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
    this.showingFigure = showingFigure;
    const floor: Tool[] = this.family === 'polyomino' ? ['Floor'] : ['Room', 'Corridor'];
    if (!showingFigure) this.editor.open([...floor, 'Port', 'Erase', 'Move']);
    this.showFindings();
  }

  private async load(): Promise<void> {
    const { form } = this;
    form.complain();
    try {
      const { name, text } = form.source;
      const read = (bytes: Uint8Array) => {
        const file = toUndeclaredGadget(gadgetJson(bytes));
        return { file, sketch: sketchOf(file) };
      };
      const isBlank = text === '' && name === 'gadget';
      const { file, sketch } = isBlank ? { file: undefined, sketch: EMPTY } : await parseSource(text, { name }, read);
      form.field('name').value = file?.name ?? 'my-gadget';
      form.field('family').value = file?.family ?? this.family;
      form.field('distance').value = String(file?.distance ?? '');
      this.openedAs = file?.kind;
      this.editor.load(sketch, SQUARE, SQUARE);
      this.takeOptions();
    } catch (error) {
      form.complain(messageOf(error));
    }
  }

  private takeOptions(): void {
    const { form, editor } = this;
    form.showFieldsFor(this.family);
    const [x, y] = ['shift-x', 'shift-y'].map((name) =>
      clamp(Math.round(Number(form.value(name) ?? 0)), -MOST_TAUS, MOST_TAUS),
    );
    editor.shift = [x, y];
    this.run();
    this.refresh();
  }

  private draft(): GadgetDraft {
    const { form, family } = this;
    const { sketch } = this.editor;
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

  private run(): void {
    const settle = (findings: Findings | string): void => {
      clearTimeout(this.waiting);
      this.findings = findings;
      this.illustrator.stop();
      this.illustration = undefined;
      this.showFindings();
    };
    this.form.complain();
    this.runner.stop();
    if (this.editor.sketch.rooms.length === 0) return settle('Draw some floor, and open ports in its walls.');
    clearTimeout(this.waiting);
    this.waiting = setTimeout(() => settle('Working out the table…'), PATIENCE_MILLISECONDS);
    this.runner.run('gadget', this.draft(), {
      done: settle,
      failed: (message) => {
        if (this.form.isAboutOption(message)) this.form.complain(message);
        settle(`There is no table: ${message}.`);
      },
    });
  }

  private showFindings(): void {
    const { findings } = this;
    if (!this.isOpen) return;
    this.offerDownloads();
    this.editor.findings = undefined;
    this.board.redraw();
    if (typeof findings === 'string') showWhyNoTable(findings);
    else showTable(findings, this.showingFigure ? undefined : (state) => this.showState(findings, state));
    if (!this.showingFigure) return;
    this.board.showText([typeof findings === 'string' ? 'There is no figure without a table.' : 'Drawing…']);
    if (typeof findings !== 'string') void this.showFigure();
  }

  private showState({ certified: { shape, measures } }: Findings, { covers, guards }: GadgetState): void {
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
    const { scene } = figure;
    const marks = scene.marks.map((mark) => ({ ...mark, legend: undefined }));
    this.board.show(stillOf({ window: [0, 0, scene.width, scene.height], pixel: 1, marks }, scene.title));
  }

  /** It is drawn when it is first asked for. */
  private figure(): ReturnType<Jobs['figure']> {
    this.illustration ??= new Promise((done, reject) => {
      const failed = (message: string): void => reject(new LimitError(`there is no figure: ${message}`));
      const { width, height } = this.board.subject.view;
      const { certified } = this.findings as Findings;
      this.illustrator.run(
        'figure',
        { certified, sheet: { width, height: Math.max(width, height) } },
        { done, failed },
      );
    });
    return this.illustration;
  }
}
