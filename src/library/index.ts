/** What the package exports. Each function throws only a WorkbenchError for what it is given. */
// With extensions, since the declarations of these files ship, and Node resolves them.
export { check } from './check.js';
export { diagnose, run } from './experiments.js';
export { readMachine, readSuite, writeMachine, writeSuite } from './files.js';
export { generate } from './generate.js';
export * from './types.js';
