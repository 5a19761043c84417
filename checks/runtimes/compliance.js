// The compliance suite on both back ends, with nothing but the language, so that any runtime can run it.
import { createEnvironment, getAll, JsonPathSyntaxError, nodes } from 'typed-jsonpath';
import { jit } from 'typed-jsonpath/jit';

function passes({ selector, document = {}, invalid_selector: isInvalid, ...expected }, options) {
  try {
    const found = JSON.stringify([
      getAll(document, selector, options),
      nodes(document, selector, options).map(({ path }) => path),
    ]);
    const paths = expected.results_paths ?? [expected.result_paths];
    return (
      !isInvalid &&
      (expected.results ?? [expected.result]).some((values, i) => JSON.stringify([values, paths[i]]) === found)
    );
  } catch (error) {
    return !!isInvalid && error instanceof JsonPathSyntaxError;
  }
}

function generatesCode() {
  try {
    return new Function('return true')();
  } catch {
    return false;
  }
}

/** Prints one line for check.js to read. */
export function report(suiteText) {
  const { tests } = JSON.parse(suiteText);
  const passed = [undefined, { env: createEnvironment({ compiler: jit }) }].map(
    (options) => tests.filter((given) => passes(given, options)).length,
  );
  console.log(`RESULT ${JSON.stringify({ passed, generatesCode: generatesCode() })}`);
}
