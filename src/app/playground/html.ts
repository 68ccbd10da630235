import { FRONT, SCRIPT, STYLE, WORKER } from '../../generated/playground.js';
import { CONSTRUCTIONS } from '../../reduction/constructions.js';
import { escapeMarkup } from '../../render/scene/text.js';
import { PROBLEM, writeDocument } from '../document.js';

const TABS = ['Formula', 'Gadget', 'Polygon'].map(
  (name) => `<a id="to-${name.toLowerCase()}" href="#${name.toLowerCase()}">${name}</a>`,
);

/** The playground as one HTML file. `solver` is cadical.wasm, as base64 of gzip. */
export function renderPlayground(solver: string, title = 'Dispersive art gallery playground'): string {
  const header = `<header>
<div><h1>${escapeMarkup(title)}</h1><nav id="tabs" aria-label="What to try">${TABS.join('')}</nav></div>
<p id="problem">${PROBLEM} That is NP-hard, because any formula can be built as a polygon that has such guards exactly if the formula is satisfiable.</p>
</header>
`;
  return writeDocument({
    title,
    style: STYLE,
    front: header + withFamilies(FRONT),
    data: `const CADICAL_WASM = "${solver}";\n${WORKER}`,
    script: SCRIPT,
    policy: " 'wasm-unsafe-eval'; worker-src blob:",
  });
}

function withFamilies(markup: string): string {
  const all = Object.values(CONSTRUCTIONS);
  const options = all.map(({ family, title }) => `<option value="${family}">${title}</option>`);
  const spaced = all.filter(({ distances }) => distances);
  const captions = spaced.map(
    ({ family, distances }) => `<span data-for="${family}">Distance, from ${distances!.least} up</span>`,
  );
  const field = '<input name="distance" type="text" inputmode="numeric" placeholder="the least" />';
  const label = `<label data-for="${spaced.map(({ family }) => family).join(' ')}">${captions.join('')} ${field}</label>`;
  return markup.replace('<!-- families -->', options.join('')).replace('<!-- distance -->', label);
}
