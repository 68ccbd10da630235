import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../support/cli.js';

/** Compiles a document next to some figures, which are called 0.tex, 1.tex and so on. The PDF is not compressed. */
export function pdflatex(document: string, figures: string[] = []) {
  const cwd = scratch();
  figures.forEach((figure, index) => writeFileSync(join(cwd, `${index}.tex`), figure));
  writeFileSync(join(cwd, 'main.tex'), `\\pdfcompresslevel=0 \\pdfobjcompresslevel=0\n${document}`);
  const flags = ['-interaction=batchmode', '-halt-on-error', 'main.tex'];
  const { status, error } = spawnSync('pdflatex', flags, { cwd, timeout: 550_000 });
  if (error) throw error;
  const read = (name: string) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), 'latin1') : '');
  const log = read('main.log');
  const complaints = log.match(/^(!|Overfull|Missing character|LaTeX Warning|LaTeX Font Warning: Size).*/gm) ?? [];
  return { status, log, complaints, pdf: read('main.pdf') };
}

/** Sets each figure in a paragraph of an article, and gives the size of each in points. */
export function inArticle(figures: string[], { options = '', preamble = '' } = {}) {
  const body = figures.map(
    (_, index) => String.raw`\sbox0{\input{${index}}\unskip}\typeout{size \the\wd0,\the\ht0}\noindent\box0\par`,
  );
  const start = String.raw`\documentclass[${options}]{article}\usepackage{tikz}${preamble}\begin{document}`;
  const result = pdflatex([start, ...body, '\\end{document}'].join('\n'), figures);
  const sizes = Array.from(result.log.matchAll(/^size ([\d.]+)pt,([\d.]+)pt/gm), (match) => match.slice(1).map(Number));
  return { ...result, sizes };
}
