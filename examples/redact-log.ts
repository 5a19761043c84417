// Redacts log records: by paths from configuration, and by the names of members wherever they are.
import { createEnvironment, JsonPath, update } from 'typed-jsonpath';

const configuration = {
  paths: ['$.req.headers.cookie', '$.user.cards[*].number'],
  names: 'password|token|secret',
};

// A request object refers back to itself, so cycles are skipped and not refused.
const env = createEnvironment({ onCycle: 'skip' });

// Parsing here reports a bad path at start-up. A list that is kept is planned only once.
const paths = configuration.paths.map((text) => JsonPath.parse(text, { env }));
const secretName = new RegExp(configuration.names, 'i');

export function redact(record: unknown): unknown {
  const byPath = update(record, paths, () => '***');
  return update(byPath, '$..*', (value, { key }) => (secretName.test(String(key)) ? '***' : value), { env });
}

interface Request {
  headers: Record<string, string>;
  socket: { request?: Request };
}

const req: Request = { headers: { host: 'example.com', cookie: 'id=1', 'x-api-token': 't' }, socket: {} };
req.socket.request = req;

console.dir(redact({ req, user: { name: 'Ada', Password: 'p', cards: [{ number: '4242' }] } }), { depth: null });
