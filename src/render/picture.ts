// What the library's writers take: an instance with the options of its figure, or a picture that is already chosen.
import type { Instance } from '../reduction/instance.js';
import { InputError, option } from '../support/errors.js';
import { instanceFigure, type FigureOptions } from './scene/figure.js';
import type { Figure, OpenFigure } from './scene/scene.js';

/** A picture from `drawGadgets`. Give it to `renderSvg`, `renderTikz`, `renderIpe` or `renderPng`. */
export interface Picture {
  /** Only the writers call this. */
  readonly figure: OpenFigure;
}

const FOR_ANY = ['title', 'labels', 'legend', 'symbolic', 'width', 'scale', 'warn'];

export function figureOf(subject: Instance | Picture, options: FigureOptions): Figure {
  if (!('figure' in subject)) return instanceFigure(subject, options);
  const [misplaced] =
    Object.entries(options).find(([key, value]) => value !== undefined && !FOR_ANY.includes(key)) ?? [];
  if (misplaced) throw new InputError(`${option(misplaced)} is for polygons, but this is the picture of a gadget`);
  return (sheet) => subject.figure(sheet, options);
}
