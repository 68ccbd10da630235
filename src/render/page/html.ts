import type { Instance } from '../../reduction/instance.js';
import { gridDistance } from '../../solver/distance.js';
import { BODY, SCRIPT, STYLE } from '../../generated/page.js';
import { pack, type PageOptions } from './data.js';
import { checkGuards } from '../scene/points.js';
import { escapeMarkup } from '../scene/text.js';

export type { PageOptions };

/** The page may load nothing. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

/** One self-contained, interactive HTML page about a polygon or a compiled instance. */
export function renderHtml(instance: Instance, options: PageOptions = {}): string {
  checkGuards(instance.polygon, options.guards, options.phases);
  if (options.distance !== undefined) gridDistance(instance.polygon, options.distance);
  // Without a `<`, the data cannot end its element.
  const data = JSON.stringify(pack(instance, options)).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
<title>${escapeMarkup(options.title ?? 'Dispersive art gallery')}</title>
<style>${STYLE}</style>
</head>
<body>
${BODY}<script id="data" type="application/json">${data}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}
