import { expect, test } from 'vitest';
import { installedCommand, printed, refused } from '../support/command.js';

const { tjp, read } = installedCommand();
const [OK, BAD, WORSE] = ['{"level":"ok","n":1.0}\n', '{"level":"bad","n":2.0}\r\n', '{"level":"worse","n":3.0}\n'];
const LOG = OK + BAD + WORSE;

test.each([
  [['$.n', '--where', "@.level != 'ok'"], '2.0\n3.0\n'],
  [['$[?@ == 2]', '--where', '$.level == "bad"'], '2.0\n'],
  [['$', '--where', '@.n > 1', '--count'], '2\n'],
  [['--template', '{.level} ', '--where', '@.n > 1'], 'bad worse '],
  [['$', '--where', "@.level != 'ok'", '--delete'], OK],
  [['$', '--where', '@.n == 2', '--delete'], OK + WORSE],
  [['$.n', '--where', '@.n == 2', '--set', '0'], LOG.replace('2.0', '0')],
  [['$[?@ == 2]', '--where', '@.n', '--delete'], LOG.replace(',"n":2.0', '')],
])('%j', (args, stdout) => expect(tjp(args, LOG)).toEqual(printed(stdout)));

test('with no record chosen, an edit passes all through, with status 1', () => {
  expect(tjp(['$', '--where', '@.n > 9', '--delete'], LOG)).toEqual(printed(LOG, 1));
});

test.each([
  [['--where', '@.n =='], '--where: Expected'],
  [['--where', '@.n][?@'], '--where: Expected'],
  [['--where', '@.n', '--where', '@.level'], 'Join the conditions'],
])('%j is refused', (args, cause) => expect(tjp(['$', ...args], LOG)).toEqual(refused(cause)));

test.each([[["$[?@.level != 'ok']"]], [["$[?@.level != 'ok']", '--delete']], [['--legacy', '$[?(@.n)]']]])(
  'a filter that meets several records gets one warning: %j',
  (args) => {
    expect(tjp(args, LOG).stderr).toMatch(/^tjp: warning: standard input: .*--where.*\n$/);
    expect(tjp(args, OK).stderr).toBe('');
    expect(tjp(args, '[{}]\n[{}]\n').stderr).toBe('');
  },
);

test.each([
  ['[{"id":1},{"id":2}]', '$', '$[?(@.id != 1)]'],
  ['[{"id":1,"n":1}]', '$[*].n', '$[?(@.id != 1)].n'],
  ['{"users":[{"id":1},{"id":2}]}', '$.users[*]', '$.users[?(@.id != 1)]'],
  ['{"users":[{"id":1},{"id":2}]}', '$.users', '$.users[?(@.id != 1)]'],
])('--where on the one value %s is refused in an edit of %s, and warned of in a read', (text, query, meant) => {
  const args = [query, '--where', '@.id != 1'];
  expect(tjp([...args, '--delete'], text)).toEqual(refused(`use the filter: ${meant}\n`));
  expect(tjp([...args, '--delete', '-i', 'f.json'], '', { files: { 'f.json': text } })).toEqual(refused(meant));
  expect(read('f.json')).toBe(text);
  expect(tjp(args, text)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^tjp: warning: .*use the filter/),
  });
  expect(tjp([...args, '--delete'], `${text}\n${text}\n`)).toMatchObject({ status: 0, stderr: '' });
});

test('--where on one record that merely lacks the member is no mistake', () => {
  expect(tjp(['$.n', '--where', '!@.id', '--delete'], '{"n":1}')).toEqual(printed('{}'));
});

test.each(['day.jsonl', 'day.NDJSON', 'day.log.1'])('%s holds records, even if it has only one', (name) => {
  const args = ['$.req', '--where', '@.level != "debug"', name];
  expect(tjp(args, '', { files: { [name]: '{"req":{"level":1}}\n' } })).toEqual(printed('{"level":1}\n'));
  expect(tjp([...args, '--delete', '-i'])).toEqual(printed(''));
  expect(read(name)).toBe('{}\n');
});

test('for one record on standard input, the refusal gives a way to go on', () => {
  const args = ['$.req', '--where', '@.level != "debug"', '--delete'];
  expect(tjp(args, '{"req":{"level":1}}\n')).toEqual(refused('pass --skip-invalid'));
  expect(tjp([...args, '--skip-invalid'], '{"req":{"level":1}}\n')).toEqual(printed('{}\n'));
});
