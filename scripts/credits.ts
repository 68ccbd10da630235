import { readdirSync, readFileSync } from 'node:fs';
import type { Metafile } from 'esbuild';

/** A comment that names each package whose code is in a bundle, with its licence and copyright. */
export function credits({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const lines = [...new Set(folders)].map((folder) => {
    const { name, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    const text = file ? readFileSync(`${folder}/${file}`, 'utf8') : '';
    const holders = text.match(/^.*Copyright (\(c\)|©|\d).*(\n.+)*/gim) ?? [author.name ?? author];
    return `${name} (${license}): ${holders.join('. ').replaceAll(/\s+/g, ' ')}`;
  });
  return `/*! dispersive-agp (MIT), with\n${[...new Set(lines)].toSorted().join('\n')}\n*/\n`;
}
