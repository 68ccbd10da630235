import { existsSync, readFileSync } from 'node:fs';
import type { Metafile } from 'esbuild';

/** A comment that names each package whose code is in a bundle, with its licence and copyright. */
export function credits({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const lines = [...new Set(folders)].toSorted().map((folder) => {
    const { name, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const text = existsSync(`${folder}/LICENSE`) ? readFileSync(`${folder}/LICENSE`, 'utf8') : '';
    const holders = text.match(/^.*Copyright (\(c\)|©|\d).*(\n.+)*/gim) ?? [author.name ?? author];
    return `${name} (${license}): ${holders.join('. ').replaceAll(/\s+/g, ' ')}`;
  });
  return `/*! dispersive-agp (MIT), with\n${lines.join('\n')}\n*/\n`;
}
