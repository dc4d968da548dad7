/** Emscripten's loader, which CMake writes to build/wasm/zipwood.js. It resolves to what the bindings export. */
export default function instantiate<Bindings>(options: object): Promise<Bindings>;
