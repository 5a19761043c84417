import { execFileSync } from 'node:child_process';
import { testSqlite } from '../../test/support/printed-comparison.js';

const textInSql = (text) => `cast(x'${Buffer.from(text).toString('hex')}' as text)`;

testSqlite((json, path) => {
  const input = `select hex(${textInSql(json)} -> ${textInSql(path)});`;
  const found = String(
    execFileSync('sqlite3', ['-batch', '-bail', '-init', '/dev/null', ':memory:'], { input }),
  ).trim();
  return found ? String(Buffer.from(found, 'hex')) : null;
});
