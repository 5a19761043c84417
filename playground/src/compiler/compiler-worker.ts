import declarations from 'virtual:declarations';
import { serve } from '../workers/serve.js';
import { createChecker } from './checker.js';

const service = { check: createChecker(declarations) };

export type CompilerService = typeof service;

serve(service);
