// What the page and the playground have in common as HTML files.
import { BODY, STYLE } from '../generated/page.js';
import { escapeMarkup } from '../render/scene/text.js';

/** The first of the two sentences with which each of them opens. */
export const problemFor = (pointGuards: boolean): string =>
  `Place guards ${pointGuards ? 'anywhere in' : 'on the vertices of'} a polygon so that they see all of its floor and ` +
  'stay at least ℓ apart, where a guard sees a point if the rectangle between them lies inside, and distance is the ' +
  'shortest axis-parallel walk.';

export const PROBLEM = problemFor(false);

export interface Document {
  readonly title: string;
  readonly style?: string;
  /** The markup in front of the board. */
  readonly front: string;
  /** The script finds this, as JSON, in the element `data`. */
  readonly data: unknown;
  readonly script: string;
  /** What it may do beyond the page's own policy, which lets nothing be loaded. */
  readonly policy?: string;
}

export function writeDocument({ title, style = '', front, data, script, policy = '' }: Document): string {
  // Without a `<`, the data cannot end its element.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'unsafe-inline'${policy}">
<link rel="icon" href="data:,">
<title>${escapeMarkup(title)}</title>
<style>${STYLE}${style}</style>
</head>
<body>
${front}${BODY}<script id="data" type="application/json">${json}</script>
<script>${script}</script>
</body>
</html>
`;
}
