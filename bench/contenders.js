// Each contender turns a query into a function from data to matches. Peers prepare all they can.
import { compile } from 'json-p3';
import faster from 'jsonpath-faster';
import { JSONPath } from 'jsonpath-plus';
import { query as rfc9535 } from 'jsonpath-rfc9535';
import Nimma from 'nimma';
import { jit, jitForJson } from '../dist/addons/jit/index.js';
import { createEnvironment, getAll } from '../dist/index.js';

const withJit = { env: createEnvironment({ compiler: jit }) };
const withJitForJson = { env: createEnvironment({ compiler: jitForJson }) };

export const CONTENDERS = {
  default: (query) => (data) => getAll(data, query),
  jit: (query) => (data) => getAll(data, query, withJit),
  jitForJson: (query) => (data) => getAll(data, query, withJitForJson),
  'json-p3': (query) => {
    const compiled = compile(query);
    return (data) => compiled.query(data).values();
  },
  'jsonpath-rfc9535': (query) => (data) => rfc9535(data, query),
  // Which form is faster depends on the workload, so both are timed and the better one counts.
  'jsonpath-plus': ['safe', 'native'].map((mode) => (path) => (json) => JSONPath({ path, json, eval: mode })),
  nimma: (query) => {
    const compiled = new Nimma([query]);
    return (data) => {
      const found = [];
      compiled.query(data, { [query]: ({ value }) => found.push(value) });
      return found;
    };
  },
  'jsonpath-faster': (query) => {
    const compiled = faster(Object.assign([query], { raw: [query] }));
    return (data) => compiled.query(data);
  },
};
