import { getAll, getFirst, JsonPath, JsonPathSyntaxError, nodes } from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS } from '../support/back-ends.js';
import { deepFreeze } from '../support/helpers.js';
import { withComplianceSuite } from '../support/outside.js';

withComplianceSuite((complianceCases) => {
  describe.each(BACK_ENDS)('the compliance suite, %s back end', (_, optionsWith) => {
    const options = optionsWith();

    test.each(complianceCases)('$name', (given) => {
      if (given.invalid_selector) {
        expect(() => getAll({}, given.selector, options)).toThrow(JsonPathSyntaxError);
        return;
      }
      const document = deepFreeze(given.document);
      const allowedPaths = given.results_paths ?? [given.result_paths];
      const allowed = (given.results ?? [given.result]).map((values, i) => ({ values, paths: allowedPaths[i] }));
      for (const query of [given.selector, String(JsonPath.parse(given.selector))]) {
        const values = getAll(document, query, options);
        const found = nodes(document, query, options);
        expect(allowed).toContainEqual({ values, paths: found.map(({ path }) => path) });
        expect(found.map(({ value }) => value)).toEqual(values);
        expect(getFirst(document, query, options)).toBe(values[0]);
      }
    });
  });
});
