// Stands in for highs in a browser bundle, through the `browser` field of package.json. Its WebAssembly has 3.5 MB and
// few programs need it, so it stays a file that is fetched on first use.
import highs from 'highs';

type Loader = (options: { locateFile(name: string): string }) => Promise<unknown>;

export default function load(): Promise<unknown> {
  // Vite copies the file that this names, and rewrites the address. With esbuild, the user puts it beside the bundle.
  const copied = new URL('highs/runtime', import.meta.url);
  const locateFile = (name: string): string =>
    (copied.pathname.endsWith('.wasm') ? copied : new URL(name, import.meta.url)).href;
  return (highs as unknown as Loader)({ locateFile });
}
