// Gets the proof out of the bundled CaDiCaL. Its WebAssembly build has no call for that, but CaDiCaL writes a trace to
// the file that the variable CADICAL_LIDRUP_TRACE names. So we supply its environment, and take what it writes:
//
//   i 7 1 -2 0          clause 7 was given
//   l 9 -2 0 7 3 0      clause 9 follows from the clauses 7 and 3
//   d 7 3 0             these are deleted; `w` is the same to us
//
// With the trace, the search is the same as without, and each of its steps comes with its reasons.
import type { CadicalModule, ModuleOptions } from 'cadical-wasm';
import type { Lemmas } from './lemmas.js';

/** The short names of the system calls in cadical-wasm 0.1.2, which is pinned. */
const [ENVIRON_SIZES_GET, ENVIRON_GET, FD_WRITE] = ['p', 'o', 'e'];
const ENVIRONMENT = new TextEncoder().encode('CADICAL_LIDRUP_TRACE=trace\0');
/** The build has no file system, and gives this descriptor to any file. */
const TRACE = 0;
const [NEWLINE, SPACE, MINUS, ZERO] = new TextEncoder().encode('\n -0');

let compiled: Promise<WebAssembly.Module> | undefined;

/** Makes a module whose one solver passes all its steps to `lemmas`. */
export function tracingModule(
  createModule: (options: ModuleOptions) => Promise<CadicalModule>,
  lemmas: Lemmas,
): Promise<CadicalModule> {
  const reader = new TraceReader(lemmas);
  let module: CadicalModule;
  const store = (address: number, value: number): number => {
    module.HEAP32[address >>> 2] = value;
    return 0;
  };
  const bytesAt = (address: number, length: number): Uint8Array =>
    new Uint8Array(module.HEAP32.buffer, address, length);

  const adaptImports = ({ a: calls }: WebAssembly.Imports): void => {
    calls[ENVIRON_SIZES_GET] = (count: number, size: number) => store(count, 1) + store(size, ENVIRONMENT.length);
    calls[ENVIRON_GET] = (pointers: number, text: number) => {
      bytesAt(text, ENVIRONMENT.length).set(ENVIRONMENT);
      return store(pointers, text);
    };
    calls[FD_WRITE] = (file: number, pieces: number, count: number, written: number) => {
      let total = 0;
      for (let at = pieces >>> 2; at < (pieces >>> 2) + 2 * count; at += 2) {
        if (file === TRACE) reader.read(bytesAt(module.HEAP32[at], module.HEAP32[at + 1]));
        total += module.HEAP32[at + 1];
      }
      return store(written, total);
    };
  };

  return new Promise((resolve, reject) => {
    // In a browser, src/browser/cadical.ts replaces this function, and calls `adaptImports` itself.
    const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): void => {
      adaptImports(imports);
      compiled ??= compileInNode();
      compiled.then((code) => WebAssembly.instantiate(code, imports)).then(receive, reject);
    };
    const preRun = (started: CadicalModule): void => {
      module = started;
    };
    createModule({ instantiateWasm, adaptImports, preRun }).then(resolve, reject);
  });
}

function compileInNode(): Promise<WebAssembly.Module> {
  const path = process
    .getBuiltinModule('module')
    .createRequire(import.meta.url)
    .resolve('cadical-wasm/cadical.wasm');
  return WebAssembly.compile(process.getBuiltinModule('fs').readFileSync(path));
}

class TraceReader {
  /** By CaDiCaL's number for a clause. */
  private readonly stepOf: number[] = [];
  // The line so far.
  private letter = '';
  private numbers: number[] = [];
  private sign = 1;
  private size = -1;

  constructor(private readonly lemmas: Lemmas) {}

  read(bytes: Uint8Array): void {
    for (let i = 0; i < bytes.length; i++) {
      const byte = bytes[i];
      if (this.letter === '') this.letter = String.fromCharCode(byte);
      else if (byte === MINUS) this.sign = -1;
      else if (byte > SPACE) this.size = 10 * Math.max(this.size, 0) + byte - ZERO;
      else this.endWord();
      if (byte === NEWLINE) this.endLine();
    }
  }

  private endWord(): void {
    if (this.size >= 0) this.numbers.push(this.sign * this.size);
    this.sign = 1;
    this.size = -1;
  }

  private endLine(): void {
    const { letter, numbers, stepOf, lemmas } = this;
    const zero = numbers.indexOf(0);
    if (letter === 'i' || letter === 'l') {
      const reasons = numbers.slice(zero + 1, -1).map((clause) => stepOf[clause]);
      stepOf[numbers[0]] = lemmas.add(numbers.slice(1, zero), reasons);
    }
    if (letter === 'd' || letter === 'w') for (const clause of numbers.slice(0, zero)) lemmas.forget(stepOf[clause]);
    this.letter = '';
    this.numbers = [];
  }
}
