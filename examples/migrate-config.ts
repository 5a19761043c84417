// Migrates a configuration from one version to the next. The compiler follows each edit, so it accepts the result as
// the new version's type, and would refuse it if a step were left out.
import { append, convert, rename } from 'typed-jsonpath';

interface ConfigV1 {
  version: 1;
  db: { host: string; pass: string };
  servers: { url: string; timeout: string }[];
  plugins: string[];
}

interface ConfigV2 {
  version: 2;
  db: { host: string; password: string };
  servers: { url: string; timeoutMs: number }[];
  plugins: string[];
}

function migrate(old: ConfigV1): ConfigV2 {
  const withPassword = rename(old, '$.db.pass', 'password');
  const inMilliseconds = convert(withPassword, '$.servers[*].timeout', (text) => Number.parseFloat(text) * 1000);
  const withUnitInName = rename(inMilliseconds, '$.servers[*].timeout', 'timeoutMs');
  const withAudit = append(withUnitInName, '$.plugins', 'audit');
  return convert(withAudit, '$.version', () => 2);
}

const migrated = migrate({
  version: 1,
  db: { host: 'db.example.com', pass: 'secret' },
  servers: [
    { url: 'https://a.example.com', timeout: '2s' },
    { url: 'https://b.example.com', timeout: '0.5s' },
  ],
  plugins: ['cache'],
});
console.log(JSON.stringify(migrated, null, 2));
