import variant from '@jitl/quickjs-singlefile-browser-release-sync';
import {
  type QuickJSContext,
  type QuickJSEmscriptenModule,
  QuickJSWASMModule,
} from 'quickjs-emscripten-core';

const PAGES_PER_MEGABYTE = 16;

/** Small enough that QuickJS usually notices deep recursion, with its line, before the host does. */
const STACK_BYTES = 256 * 1024;

export interface Watch {
  /** Asked every few thousand steps. True raises an error in the guest, and a throw abandons the guest. */
  shouldInterrupt(): boolean;
  onMemoryFull(): void;
}

/**
 * QuickJS in a WebAssembly instance of its own. Its own memory limit miscounts in WebAssembly, so the
 * instance gets a memory that cannot grow. Pages that it never touches cost nothing.
 */
export async function startMachine(megabytes: number, watch: Watch): Promise<QuickJSContext> {
  const pages = megabytes * PAGES_PER_MEGABYTE;
  const wasmMemory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  wasmMemory.grow = () => {
    watch.onMemoryFull();
    throw new RangeError('The sandbox is full');
  };
  const [load, Ffi] = await Promise.all([variant.importModuleLoader(), variant.importFFI()]);
  if (typeof load !== 'function') throw new Error('QuickJS was bundled without its loader');
  const module: QuickJSEmscriptenModule = await load({ wasmMemory, printErr() {} } as object);
  module.type = 'sync';
  const runtime = new QuickJSWASMModule(module, new Ffi(module)).newRuntime();
  runtime.setMaxStackSize(STACK_BYTES);
  runtime.setInterruptHandler(watch.shouldInterrupt);
  // The library's own wrapper would swallow the throw that abandons a guest.
  module.callbacks = { ...module.callbacks, shouldInterrupt: () => (watch.shouldInterrupt() ? 1 : 0) };
  return runtime.newContext();
}
