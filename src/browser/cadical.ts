// Stands in for cadical-wasm in a browser bundle, through the `browser` field of package.json. That package fetches its
// WebAssembly from a file beside it, which bundlers leave behind. This one carries it along.
import { createModule as create, type CadicalModule, type ModuleOptions } from 'cadical-wasm';

export { Cadical } from 'cadical-wasm';

/** cadical.wasm, as base64 of gzip. Whoever bundles this file supplies it. */
declare const CADICAL_WASM: string;

let compiled: Promise<WebAssembly.Module> | undefined;

export async function createModule(options: ModuleOptions): Promise<CadicalModule> {
  compiled ??= compile();
  const code = await compiled;
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): void => {
      (options.adaptImports as ((imports: WebAssembly.Imports) => void) | undefined)?.(imports);
      WebAssembly.instantiate(code, imports).then(receive, reject);
    };
    create({ ...options, instantiateWasm, locateFile: (name) => name }).then(resolve, reject);
  });
}

async function compile(): Promise<WebAssembly.Module> {
  const packed = Uint8Array.from(atob(CADICAL_WASM), (character) => character.charCodeAt(0));
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}
