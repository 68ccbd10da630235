// What the three tabs have in common. One of them at a time has the board and the panel beside it.
import { writeInstance } from '../../formats/json/instance-writer.js';
import type { FigureOptions } from '../../render/scene/figure.js';
import { renderSvg } from '../../render/writers/svg.js';
import { renderTikz } from '../../render/writers/tikz.js';
import type { Board } from '../board/board.js';
import { byId } from '../dom.js';
import type { Viewer } from '../viewer.js';
import type { Form } from './form.js';
import { Runner } from './runner.js';

/** The last result stays on the screen for this long, so that a quick job does not make it flicker. */
export const PATIENCE_MILLISECONDS = 500;

export const ENDINGS = ['svg', 'tex', 'json'] as const;

export interface Downloads extends Record<
  (typeof ENDINGS)[number],
  () => Iterable<string> | Promise<Iterable<string>>
> {
  readonly stem: string;
}

export abstract class Tab {
  abstract readonly form: Form;
  protected readonly runner = new Runner();
  private hasBegun = false;

  constructor(protected readonly board: Board) {}

  /** What can be downloaded at the moment. */
  abstract get downloads(): Downloads | undefined;

  /** Fills the board and the panel. */
  protected abstract show(): void;

  protected get isOpen(): boolean {
    return !this.form.root.hidden;
  }

  open(): void {
    this.refresh();
    if (!this.hasBegun) this.form.showFirstExample();
    this.hasBegun = true;
  }

  protected refresh(): void {
    if (!this.isOpen) return;
    this.show();
    this.offerDownloads();
  }

  protected offerDownloads(): void {
    if (!this.isOpen) return;
    for (const ending of ENDINGS) byId<HTMLButtonElement>(`download-${ending}`).disabled = !this.downloads;
  }

  protected showNothing(reason: string): void {
    byId('side').replaceChildren();
    this.board.showText([reason]);
  }

  /** The button that stops a job, or starts it again. */
  protected showRunning(): void {
    this.form.field('run').textContent = this.runner.running ? 'Stop' : 'Run again';
  }

  protected downloadsOf(viewer: Viewer | undefined, more: FigureOptions = {}): Downloads | undefined {
    if (!viewer) return undefined;
    const { instance } = viewer.model;
    return {
      stem: this.form.source.name.replace(/(\.\w+)?(\.gz)?$/, ''),
      svg: () => [renderSvg(instance, { ...viewer.figure, ...more })],
      tex: () => [renderTikz(instance, { ...viewer.figure, ...more })],
      json: () => writeInstance(instance),
    };
  }
}
