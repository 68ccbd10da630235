// The style sheets and `style` attributes of an SVG file: which declarations reach an element, and which of them wins.
import type { CssNode, Selector } from 'css-tree';
import parse from 'css-tree/parser';
import { InputError, LimitError, within } from '../../../support/errors.js';
import { quote } from '../../../support/quote.js';
import type { XmlElement } from './parser.js';

const MAX_STEPS = 3e7;
const LENIENT = { parseValue: false, parseAtrulePrelude: false, positions: true };
/** These cannot change where a shape is, or whether it shows. */
const HARMLESS = new RegExp(
  '^(-(inkscape|webkit|moz|ms)-(?!.*(transform|mask|clip|filter|animation))|' +
    '(font|text|line|letter|word|white-space|writing|direction|unicode|baseline|dominant|alignment|glyph|kerning|inline|' +
    'block|shape|image|marker|stop|flood|lighting|solid|pointer|cursor|user|touch|transition|border|margin|padding|outline|' +
    'box|flex|align|justify|vertical|position|top|left|right|bottom|float|max|min|aspect|overflow-wrap|list|tab|hyphens|' +
    'isolation|enable-background|paint-order|vector-effect|clip-rule|will-change|z-index)(-|$)|' +
    'color-|stroke-(line|miter|dash))',
);
/** States that a picture at rest is not in. */
const NEVER = /^(hover|active|focus.*|target|visited)$/;

export type Declared = Map<string, string>;

interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly isImportant: boolean;
}

/** One element of a selector, from the right: what it must be, and whether the next is its parent or any ancestor. */
interface Step {
  readonly tests: ((element: XmlElement) => boolean)[];
  needsParent?: boolean;
}

interface Rule {
  readonly steps: readonly Step[];
  readonly specificity: number;
  readonly declarations: readonly Declaration[];
}

export class StyleSheet {
  private readonly rules: Rule[] = [];
  private readonly inline = new Map<string, Declaration[]>();
  private steps = 0;

  constructor(styles: readonly XmlElement[]) {
    for (const { text, line, attributes } of styles) {
      within(`the style sheet in line ${line}`, () => {
        if (!/^(text\/css)?$/i.test(attributes.type ?? '')) throw new InputError('it is not CSS');
        if (applies(attributes.media ?? 'all')) this.addRules(parsed(text, 'stylesheet'), text, 0);
      });
    }
    this.rules.sort((a, b) => a.specificity - b.specificity);
  }

  /** The values that win at an element, but for the harmless properties. */
  declaredAt(element: XmlElement): Declared {
    const { style = '' } = element.attributes;
    if (!this.inline.has(style)) this.inline.set(style, declarationsIn(parsed(style, 'declarationList')));
    const matching = this.rules.filter(({ steps }) => this.matches(element, steps, 0));
    const all = [...matching.flatMap(({ declarations }) => declarations), ...this.inline.get(style)!];
    const ranked = all.toSorted((a, b) => Number(a.isImportant) - Number(b.isImportant));
    return new Map(ranked.map(({ property, value }) => [property, value]));
  }

  private addRules(block: CssNode, text: string, depth: number): void {
    const sourceOf = ({ loc }: CssNode): string => text.slice(loc!.start.offset, loc!.end.offset).trim();
    for (const node of childrenOf(block)) {
      if (node.type === 'Rule') {
        const declarations = declarationsIn(node.block);
        if (declarations.length === 0) continue;
        for (const selector of node.prelude.type === 'Raw' ? [node.prelude] : childrenOf(node.prelude)) {
          const rule = selector.type === 'Selector' ? compile(selector) : undefined;
          if (!rule) throw new InputError(`the selector ${quote(sourceOf(selector))} is not read`);
          this.rules.push({ ...rule, declarations });
        }
      } else if (node.type === 'Atrule') {
        const condition = node.prelude ? sourceOf(node.prelude) : '';
        const isGroup = node.name === 'media' || (node.name === 'supports' && !condition.includes('not'));
        if (/^(font-face|charset|namespace|page|keyframes)$/.test(node.name)) continue;
        if (node.name === 'import' && condition.includes('font')) continue;
        if (!isGroup || !node.block || depth > 10) throw new InputError(`@${node.name} is not read`);
        if (node.name === 'supports' || applies(condition)) this.addRules(node.block, text, depth + 1);
      } else if (node.type === 'Raw') throw new InputError(`${quote(node.value.trim())} is no rule`);
    }
  }

  /** The recursion is as deep as the XML's nesting, which is limited. */
  private matches(element: XmlElement, steps: readonly Step[], index: number): boolean {
    this.steps++;
    if (this.steps > MAX_STEPS) throw new LimitError('the style sheets have too many rules for so many elements');
    const { tests, needsParent } = steps[index];
    if (!tests.every((test) => test(element))) return false;
    if (index + 1 === steps.length) return true;
    for (let above = element.parent; above; above = needsParent ? undefined : above.parent) {
      if (this.matches(above, steps, index + 1)) return true;
    }
    return false;
  }
}

function parsed(text: string, context: string): CssNode {
  try {
    return parse(text, { ...LENIENT, context });
  } catch {
    throw new InputError(`${quote(text.trim())} is no CSS`);
  }
}

const childrenOf = (node: CssNode): CssNode[] => ('children' in node ? (node.children?.toArray() ?? []) : []);

/** The picture is taken as a light screen shows it. */
function applies(media: string): boolean {
  if (/^(all|screen|\(prefers-color-scheme: *light\))?$/.test(media.trim())) return true;
  if (/^(print|\(prefers-color-scheme: *dark\))$/.test(media.trim())) return false;
  throw new InputError(`the media query ${quote(media)} is not read`);
}

function declarationsIn(block: CssNode): Declaration[] {
  return childrenOf(block).flatMap((node) => {
    if (node.type === 'Raw' && /^[\s;]*$/.test(node.value)) return [];
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') {
      throw new InputError(`${node.type === 'Raw' ? quote(node.value.trim()) : 'a nested rule'} is no CSS declaration`);
    }
    const property = node.property.toLowerCase();
    const value = node.value.value.replaceAll(/\/\*[^]*?(\*\/|$)/g, '').trim();
    return HARMLESS.test(property) || value === '' ? [] : [{ property, value, isImportant: node.important !== false }];
  });
}

/** Undefined if the selector has more than names, classes, ids, attributes, children and descendants. */
function compile(selector: Selector): Omit<Rule, 'declarations'> | undefined {
  const steps: Step[] = [{ tests: [] }];
  let specificity = 0;
  for (const part of childrenOf(selector)) {
    if (part.type === 'Combinator' && (part.name === ' ' || part.name === '>')) {
      steps.unshift({ tests: [], needsParent: part.name === '>' });
      continue;
    }
    const test = testOf(part);
    if (!test) return undefined;
    steps[0].tests.push(test);
    if (part.type === 'TypeSelector') specificity += part.name === '*' ? 0 : 1;
    else specificity += part.type === 'IdSelector' ? 1e6 : 1e3;
  }
  return { steps, specificity };
}

function testOf(part: CssNode): ((element: XmlElement) => boolean) | undefined {
  if (part.type === 'TypeSelector' && !part.name.includes('|'))
    return ({ name }) => part.name === '*' || part.name === name;
  if (part.type === 'IdSelector') return ({ attributes }) => attributes.id === part.name;
  if (part.type === 'ClassSelector') {
    return ({ attributes: { class: names = '' } }) =>
      names.includes(part.name) && names.split(/\s+/).includes(part.name);
  }
  if (part.type === 'PseudoClassSelector' && part.name === 'root') return ({ parent }) => !parent;
  if (part.type === 'PseudoClassSelector' && NEVER.test(part.name)) return () => false;
  if (part.type !== 'AttributeSelector' || (part.matcher ?? '=') !== '=' || part.flags) return undefined;
  const { name } = part.name;
  const wanted = part.value?.type === 'String' ? part.value.value : part.value?.name;
  if (name.includes('|')) return undefined;
  return ({ attributes }) => attributes[name] !== undefined && (wanted === undefined || attributes[name] === wanted);
}
