/** UCX, which either MPI may load, behaves as if the process were new and had no runtime of its own. */

const safeSettings = {
  // Its memory hooks rewrite libc under running threads. To test them, it grows the heap by a page and
  // shrinks it again, even if the growth failed, as it does where V8's code range adjoins the heap.
  UCX_MEM_MMAP_HOOK_MODE: 'none',
  // V8 needs SIGSEGV for the bounds checks of WebAssembly.
  UCX_ERROR_SIGNALS: '',
};

/** Must come before MPI is loaded. What the user has set stays. */
export function restrainUcx(): void {
  for (const [name, value] of Object.entries(safeSettings)) process.env[name] ??= value;
}
