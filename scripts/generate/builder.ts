// Bundles svg-builder, whose published module loads neither in Node (its imports name folders) nor in a browser
// (its elements extend SVGElement, which scripts cannot construct).
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';

await build({
  stdin: { contents: "export { default } from 'svg-builder';", resolveDir: '.' },
  outfile: 'src/generated/svg-builder.js',
  bundle: true,
  format: 'esm',
  minify: true,
  define: { SVGElement: 'undefined' },
  banner: { js: '/*! Includes svg-builder by Joe Chapman, under the MIT licence. */' },
  logLevel: 'warning',
});
writeFileSync(
  'src/generated/svg-builder.d.ts',
  `import type { SVGBuilderInstance } from 'svg-builder';
declare const builder: { create(): SVGBuilderInstance };
export default builder;
`,
);
