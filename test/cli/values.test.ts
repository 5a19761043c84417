// What a query compares with: integers, patterns and the shell's variables.
import { describe, expect, test } from 'vitest';
import { installedCommand, printed, refused } from '../support/command.js';

const { tjp, read } = installedCommand();

describe('integers are compared exactly', () => {
  const [ID, NEAR] = ['1234567890123456789', '1234567890123456701'];
  const TEXT = `[{"id":${ID}},{"id":${NEAR}}]`;

  test.each([
    [[`$[?@.id==${ID}]`, '--delete'], `[{"id":${NEAR}}]`],
    [[`$[?@.id<${ID}]`, '--delete'], `[{"id":${ID}}]`],
    [['$[?@.id==$[0].id]', '--delete'], `[{"id":${NEAR}}]`],
    [['$[?@.id==$id]', '--argjson', `id=${ID}`, '--delete'], `[{"id":${NEAR}}]`],
    [['--legacy', `$[?(@.id===${ID})]`, '--delete'], `[{"id":${NEAR}}]`],
    [[`$..[?@==${NEAR}]`], `${NEAR}\n`],
    [['$', '--field', `a=$[?@.id==${ID}].id`], `{"a":[${ID}]}\n`],
  ])('%j', (args, stdout) => expect(tjp(args, TEXT)).toEqual(printed(stdout)));

  test('in --where, in place, and in --check', () => {
    const files = { 'f.jsonl': `{"id":${ID}}\n{"id":${NEAR}}\n` };
    expect(tjp(['$', '--where', `@.id == ${ID}`, '--delete', '-i', 'f.jsonl'], '', { files })).toEqual(printed(''));
    expect(read('f.jsonl')).toBe(`{"id":${NEAR}}\n`);
    expect(tjp(['--check', `$[?@==${ID}]`])).toEqual(printed(`$[?(@ == ${ID})]\n`));
  });
});

describe('a pattern outside I-Regexp', () => {
  const CONDITION = String.raw`!search(@, '\\d')`;

  test.each([
    [[`$[?${CONDITION}]`, '--delete']],
    [[`$[?${CONDITION}]`]],
    [[`$[?${CONDITION}]`, '--check']],
    [['$', '--where', CONDITION, '--delete']],
    [['$', '--field', `a=$[?${CONDITION}]`]],
    [['$[?!search(@, $p)]', '--arg', 'p=\\d', '--delete']],
  ])('is refused in %j', (args) => expect(tjp(args, '["a1"]')).toEqual(refused('Write [0-9] for \\d')));

  test('from the data matches nothing in a read, and stops an edit', () => {
    const [query, text] = ['$[?!search(@.s, @.p)]', String.raw`[{"s":"1","p":"\\d"}]`];
    expect(tjp([query, '--count'], text)).toEqual(printed('1\n'));
    expect(tjp([query, '--delete'], text)).toEqual(refused('is not an I-Regexp'));
  });
});

describe('variables', () => {
  const TRICKY = `C:\\new' || @ || "=$x\n`;
  const TEXT = JSON.stringify([{ a: TRICKY }, { a: '1' }, { a: 1 }, { a: null }]);

  test.each([
    [['$[?@.a == $v]', '--keys', '--arg', `v=${TRICKY}`], '0\n'],
    [['$[?@.a == $v]', '--keys', '--arg', 'v=1'], '1\n'],
    [['$[?@.a == $v || @.a == $w]', '--keys', '--argjson', 'v=1', '--argjson', 'w=null'], '2\n3\n'],
    [['$[$i][$__proto__]', '--argjson', 'i=-2', '--arg', '__proto__=a'], '1\n'],
    [['$[1]', '--where', '@[1].a == $v', '--field', 'x=$[$k]', '--arg', 'v=1', '--arg', 'k=a'], '{"x":"1"}\n'],
    [['$[?@ == "$v"]', '--check', '--arg', 'v=1'], '$[?(@ == "$v")]\n'],
    [['$', '--set', '$v', '--arg', `v=${TRICKY}`], JSON.stringify(TRICKY)],
    [['$', '--set', '$v', '--argjson', 'v={"n": 1.0}'], '{"n":1.0}'],
  ])('%j', (args, stdout) => expect(tjp(args, TEXT)).toEqual(printed(stdout)));

  test.each([
    [['$[$v]', '--arg', 'v', 'text'], 'one word: --arg v=VALUE'],
    [['$[$v]'], '$v has no value. Give it one with --arg v=TEXT'],
    [['$', '--append', '$v'], '$v has no value'],
    [['$', '--arg', '$v=1'], 'no "$" before it'],
    [['$', '--arg', 'v=1', '--argjson', 'v=1'], '$v has a value already'],
    [['$', '--argjson', 'v=text'], 'For text as it is, use --arg'],
    [['$[?@ == $v]', '--argjson', 'v=[]'], 'but got an array for the parameter $v'],
    [['$.a~'], '--keys and --paths tell where each match is, or use --legacy'],
  ])('%j is refused', (args, cause) => expect(tjp(args, TEXT)).toEqual(refused(cause)));
});

test.each([
  [['$n', '--arg', 'n=new'], printed('{"new":1}')],
  [['$n', '--argjson', 'n="a \\"b\\""'], printed('{"a \\"b\\"":1}')],
  [['$ref', '--arg', 'n=new'], printed('{"$ref":1}')],
  [['n', '--arg', 'n=new'], printed('{"n":1}')],
  [['$n', '--argjson', 'n=1'], refused('$n is not a string')],
])('--rename %j', (args, outcome) => expect(tjp(['$.a', '--rename', ...args], '{"a":1}')).toEqual(outcome));
