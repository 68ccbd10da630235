import { Resvg } from '@resvg/resvg-js';
import { SaxesParser } from 'saxes';

/** The content of each element called `name`. Throws unless the XML is well formed. */
export function textsOf(xml: string, name = 'text') {
  const parser = new SaxesParser();
  const texts: string[] = [];
  let open = false;
  parser.on('opentag', (tag) => tag.name === name && (open = texts.push('') > 0));
  parser.on('closetag', (tag) => tag.name === name && (open = false));
  parser.on('text', (text) => open && (texts[texts.length - 1] += text));
  parser.write(xml).close();
  return texts;
}

/** Paints an SVG without its text. `at` gives the colour at a pixel, counted from the lower left. */
export function rasterise(svg: string) {
  const { pixels, width, height } = new Resvg(svg, { font: { loadSystemFonts: false }, logLevel: 'off' }).render();
  const at = (x: number, y: number) => {
    const start = 4 * (Math.floor(height - y) * width + Math.floor(x));
    return `#${pixels.subarray(start, start + 3).toString('hex')}`;
  };
  return { width, height, at };
}

/** The subpaths of a layer, without those in the legend. */
export function subpathsOf(svg: string, layer: string) {
  const groups = svg.split('\n').filter((line) => line.startsWith(`<g class="${layer}"`));
  return groups.flatMap((group) => group.match(/M[^M"]+/g) ?? []);
}
