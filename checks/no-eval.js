import assert from 'node:assert/strict';
import { exerciseJit, exerciseLibrary } from './exercise.js';

assert.throws(() => new Function(''), EvalError, 'run this with --disallow-code-generation-from-strings');
await exerciseLibrary();
exerciseJit();
console.log('The library works without code generation.');
