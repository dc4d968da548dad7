/** Emscripten's loader, which CMake writes beside each module in build/wasm. It resolves to what the bindings export. */
export default function instantiate<Bindings>(options: object): Promise<Bindings>;
