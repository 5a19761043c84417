import { renderColumns, renderTemplate } from 'typed-jsonpath/kubectl';
import { expect, test } from 'vitest';
import { deepFreeze, errorOf, limited, nested } from '../support/helpers.js';
import { withOutsideSuite } from '../support/outside.js';
import { pods } from '../support/pods.js';

deepFreeze(pods);

withOutsideSuite('KUBECTL_CASES', 'the cases recorded from kubectl', ({ document, cases }) => {
  test.each(cases)('as recorded: $template', ({ template, output, fails, allowMissingKeys }) => {
    const render = () => renderTemplate(document, template, { allowMissingKeys });
    if (fails) errorOf(render);
    else expect(render()).toBe(output);
  });
});

test.each([
  ['} {$.kind}: { .items[-1].metadata.name }', '} List: job'],
  ["{.items[*].spec['memory', 'rank']}", '1Gi 500Mi 2G 10 9'],
  ['{.items[2,0].metadata.name}', 'job web'],
  ['{.items[:-1:2].metadata.name}', 'web'],
  ['{.items[0].metadata.labels}', '{"app.io/tier":"\\u003ca\\u003e","b":"x"}'],
  ["{..labels.app\\.io/tier} {..labels['app\\.io/tier']} [{..labels['app.io/tier']}]", '<a> <a> []'],
  ['{.items[*].spec.load} {.items[1].spec.node}', '1.2345675e+06 1e-05 0.5 null'],
  ['{.items[?(@.spec.rank >= 10)].metadata.name}', 'web'],
  ['{.items[?(@.spec.load<1.0)].metadata.name}', 'db-é job'],
  ["{.items[?(@.metadata.name!='web')].spec.memory}", '500Mi 2G'],
  ['{.items[?(@.spec.ready==true)].spec.rank}{.items[?(@.spec.node)].spec.rank}', '99'],
  ['{range .items[*]}{range .spec.ports[*]}{@}{$},{end};{end}.', '8080,443443,;;2222,;.'],
  ['{range .items[*]}{.metadata.name}{"\\n"}', 'web\ndb-é\njob\n\n'],
  ['{range .items[1].spec.node}{@}{end}', '<no value>'],
  [String.raw`{"\t\"\303\xa9\u00e9}"}{'\''}{1.50}`, '\t"éé}\'1.5'],
  ['{.items[*].spec.ports[*]}', '80 443'],
  ['{range .items[*]}x{end .kind}{range .items[*]}y{.kind end "z"}', 'xxxyyy'],
  ['{.items[::9223372036854775807].metadata.name}', 'web'],
  ['{.items[9007199254740993:9007199254740993]}', ''],
  ['{.items[?(@.metadata.name!=")")].spec.rank}', '10 9'],
  ['{.kind.*}', '76 105 115 116'],
  ['{.}{.constructor}{.items.length}', ''],
])('%s', (template, output) => expect(renderTemplate(pods, template)).toBe(output));

test.each([
  ['{.items[3]}', 'EVALUATION', 'Index 3 is out of bounds'],
  ['{.items[0:9]}', 'EVALUATION', 'Index 8 is out of bounds'],
  ['{.items[::-1]}', 'EVALUATION', 'must go forwards'],
  ['{.items[0].spec[*]}', 'EVALUATION', 'needs an array'],
  ['{.kind[?(@.a)]}', 'EVALUATION', 'needs an array'],
  ['{.items[?(@.spec.load>1)]}', 'EVALUATION', 'a float > an integer'],
  ['{.items[?(@.spec.rank=="9")]}', 'EVALUATION', 'an integer == a string'],
  ['{.items[?(@.spec.ports[*]==80)]}', 'EVALUATION', 'only one value'],
  ['{.items[?(@.spec.rank=9)]}', 'SYNTAX', 'Unknown operator "=" at offset 21'],
  ['{.items[?(@.spec.rank>1 && @.a)]}', 'SYNTAX', 'found "&" at offset 24'],
  ['{["kind"]}', 'SYNTAX', 'single quotes'],
  ['{kind}', 'SYNTAX', 'starts with a dot'],
  ['{.kind}{end}', 'SYNTAX', 'no range to end at offset 8'],
  ['{range .items[*]}{end foo}', 'SYNTAX', 'Unknown word "foo"'],
  ['{range .nothing}{foo end}', 'SYNTAX', 'Unknown word "foo"'],
  ['{range .items[*]}{.spec[0] end}', 'EVALUATION', 'needs an array'],
  ['{.items[9223372036854775808]}', 'SYNTAX', '64-bit integer'],
  ['{.nothing[0,-9223372036854775809:]}', 'SYNTAX', '64-bit integer'],
  ['{.items[::99999999999999999999]}', 'SYNTAX', '64-bit integer'],
  ['{.items[9007199254740993]}', 'EVALUATION', 'Index 9007199254740993 is out of bounds'],
  ['{.items[9007199254740992:9007199254740993]}', 'EVALUATION', 'out of bounds'],
  ['{.items[?(@.a=="b)]}', 'SYNTAX', 'no closing ")" at offset 10'],
  ['{.kind', 'SYNTAX', 'found the end'],
  ['{"\\q"}', 'SYNTAX', 'Invalid escape'],
  ['', 'INVALID_ARGUMENT', 'not empty'],
])('%s fails', (template, code, reason) => {
  expect(errorOf(() => renderTemplate(pods, template))).toMatchObject({
    code,
    message: expect.stringContaining(reason),
  });
});

test('a key is missing only if no value has it', () => {
  const strict = { allowMissingKeys: false };
  expect(renderTemplate(pods, '{.items[*].spec.rank}', strict)).toBe('10 9');
  expect(errorOf(() => renderTemplate(pods, '{range .items[*]}{.spec.rank}{end}', strict)).code).toBe('NOT_FOUND');
});

test('dates and big integers are printed as the server wrote them', () => {
  const data = { at: new Date(0), id: 9007199254740993n };
  expect(renderTemplate(data, '{.at} {.id} {@}')).toBe(
    '1970-01-01T00:00:00Z 9007199254740993 {"at":"1970-01-01T00:00:00Z","id":9007199254740993}',
  );
});

test('columns', () => {
  expect(
    renderColumns(pods, 'N:metadata.name,PORTS:{.spec.ports[*]},LIST:.spec.ports,X:.spec.node,LABELS:.metadata.labels'),
  ).toBe(
    [
      'N      PORTS    LIST       X        LABELS',
      'web    80,443   [80 443]   <none>   map[app.io/tier:<a> b:x]',
      'db-é   <none>   []         <nil>    <none>',
      'job    22       [22]       <none>   <none>',
      '',
    ].join('\n'),
  );
  expect(renderColumns({ a: 'x\ny\u001b' }, 'A:.a')).toBe('A\nx\\ny^[\n');
  expect(renderColumns({ items: [] }, 'A:.a,B:.b', { sortBy: '.a' })).toBe('A     B\n');
  expect(errorOf(() => renderColumns(pods, 'A:.a,.b')).message).toContain('a column such as');
});

test.each([
  ['.metadata.name', 'db-é job web'],
  ['{.spec.memory}', 'db-é web job'],
  ['spec.rank', 'job db-é web'],
  ['.spec.node', 'job web db-é'],
])('sorted by %s', (sortBy, names) => {
  expect(renderColumns(pods, 'N:.metadata.name', { sortBy })).toBe(`N\n${names.replaceAll(' ', '\n')}\n`);
  expect(renderTemplate(pods, '{.items[*].metadata.name}', { sortBy })).toBe(names);
});

test.each([
  ['.nothing', 'no item has this field'],
  ['.spec', 'no order between'],
])('a list cannot be sorted by %s', (sortBy, reason) =>
  expect(errorOf(() => renderColumns(pods, 'K:.kind', { sortBy })).message).toContain(reason),
);

test("the engine's limits and its cycle check apply", () => {
  const arrays = (depth) => nested(depth, (inner) => [inner]);
  const limitOf = (...args) => errorOf(() => renderTemplate(...args)).limit;
  expect(renderTemplate(arrays(9000), '{@}')).toHaveLength(18_001);
  expect(renderTemplate(nested(9000), '{..b}')).toBe('');
  expect(limitOf(arrays(100_000), '{@}')).toBe('maxDepth');
  expect(limitOf(arrays(100_000), '{..b}')).toBe('maxDepth');
  expect(limitOf(arrays(25), `{${'[0,0,0,0]'.repeat(25)}}`, limited({ maxResults: 1e5 }))).toBe('maxResults');
  expect(limitOf([1], `${'{range @}'.repeat(40)}`, limited({ maxSteps: 1e5 }))).toBe('maxSteps');
  expect(limitOf([1], `${'{range @}'.repeat(5000)}`)).toBe('maxQueryNesting');
  expect(limitOf([1], 'x'.repeat(1_100_000))).toBe('maxQueryLength');
  const ring = {};
  ring.self = ring;
  for (const template of ['{@}', '{..a}']) expect(errorOf(() => renderTemplate(ring, template)).path).toBe("$['self']");
});

test('a filter that faults does not list the members of what it faults on', () => {
  const unlisted = new Proxy({}, { ownKeys: () => expect.unreachable() });
  expect(renderTemplate([{ a: unlisted, b: 1 }], '{[?(@.a[0])].b}')).toBe('1');
});

test.each([
  ['a filter with no step in it', new Array(2000).fill(0), { template: '{[?(@!=@)]}' }],
  ['the bytes of a string', ['a'.repeat(2000)], { template: '{[0].*}' }],
  ['a key that may be a quantity', [{ a: '1'.repeat(20_000) }], { template: 'x', sortBy: '.a' }],
  ['a sort', Array.from({ length: 300 }, (_, n) => ({ a: (n * 7919) % 300 })), { template: 'x', sortBy: '.a' }],
])('%s costs steps', (_, data, { template, sortBy }) => {
  expect(errorOf(() => renderTemplate(data, template, { sortBy, ...limited({ maxSteps: 1000 }) })).limit).toBe(
    'maxSteps',
  );
});
