#!/usr/bin/env node
import { runProgram } from "./program.js";

// Every write is awaited, so nothing is left to flush, and a plain return would wait for V8's background compiler.
process.exit(await runProgram(process.argv.slice(2)));
