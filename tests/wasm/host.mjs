// Gives the module a clock and a way to print, and calls it. A panic traps, and node fails.
import { readFileSync } from "node:fs";

const [path, mode] = process.argv.slice(2);
if (mode !== undefined && mode !== "--race") {
  console.error("usage: tests/wasm/run [--race]");
  process.exit(2);
}
const host = {
  seconds: () => performance.now() / 1000,
  print: (start, length) => console.log(Buffer.from(instance.exports.memory.buffer, start >>> 0, length).toString()),
};
const { instance } = await WebAssembly.instantiate(readFileSync(path), { host });
instance.exports[mode ? "race" : "check"]();
