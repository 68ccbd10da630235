// What plotting programs draw around a plan with ordinary paths: letters, axes, legends and markers. Their ids tell.
import type { XmlElement } from './parser.js';

const MATPLOTLIB = /^(matplotlib\.axis|text|legend)_\d+$|^(m[\da-f]{10}|C\d+_\d+_[\da-f]{10})$/;
/** Letters of cairo, which also draws for R and pdftocairo, and of dvisvgm. */
const GLYPH = /^(glyph-?|g)\d+-\d+$/;

const idOf = (element?: XmlElement): string => element?.attributes.id ?? '';

export function furnitureTest(root: XmlElement): (element: XmlElement, isCopy: boolean) => boolean {
  const isMatplotlib = root.children.some((child) => /^figure_\d+$/.test(idOf(child)));
  return (element, isCopy) => {
    const id = idOf(element);
    if (element.name === 'g' && element.attributes.class === 'legend') return true;
    // Inkscape keeps the words of a text that was made into paths.
    if (element.attributes['aria-label'] && /^(text|flowRoot)/.test(id)) return true;
    if (isCopy && GLYPH.test(id)) return element.name !== 'g' || id.startsWith('glyph');
    return isMatplotlib && (MATPLOTLIB.test(id) || isSpine(element));
  };
}

/** The frame of matplotlib's axes is single lines, which unlike what is plotted are not clipped. */
function isSpine(patch: XmlElement): boolean {
  return unclippedPath(patch)?.split('L').length === 2;
}

/** The face of matplotlib's axes comes first in them. */
export function isFaceOfAxes({ parent: patch }: XmlElement): boolean {
  const siblings = patch?.parent?.children ?? [];
  if (!patch || siblings[0] !== patch || unclippedPath(patch) === undefined) return false;
  return siblings.some((sibling) => idOf(sibling).startsWith('matplotlib.axis'));
}

function unclippedPath(patch: XmlElement): string | undefined {
  if (!/^patch_\d+$/.test(idOf(patch)) || !/^axes_\d+$/.test(idOf(patch.parent))) return undefined;
  const { d, 'clip-path': clip } = patch.children[0]?.attributes ?? {};
  return clip ? undefined : d;
}

/** Whether a shape that fills the page is there to colour it, by its name or by the program that drew it. */
export function isNamedBackground({ name, attributes, parent }: XmlElement): boolean {
  const names = [
    attributes.id,
    attributes.class,
    attributes['inkscape:label'],
    idOf(parent),
    parent?.attributes['inkscape:label'],
  ];
  if (names.some((each) => /background|backdrop|canvas|\bbg\b/i.test(each ?? ''))) return true;
  // cairo draws the user's own rectangles as paths.
  return (name === 'rect' && /^surface\d+$/.test(idOf(parent))) || /^figure_\d+$/.test(idOf(parent?.parent));
}
