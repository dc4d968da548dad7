#!/usr/bin/env node
import { runProgram } from "./program.js";

// Every write is awaited, so nothing is left to flush, and a plain return would wait for V8's background compiler.
// With an `await` here, the parts that are loaded later would wait for this file, and this file for them.
void runProgram(process.argv.slice(2)).then(process.exit);
