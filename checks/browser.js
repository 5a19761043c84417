// Runs a bundle in Chromium, on a page whose Content-Security-Policy forbids eval.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { launchChromium } from './chromium.js';

const PAGE = `
  import { exerciseJit, exerciseLibrary } from './checks/exercise.js';
  let violations = 0;
  document.addEventListener('securitypolicyviolation', () => violations++);
  const violationsSoFar = () => new Promise((resolve) => setTimeout(() => resolve(violations), 300));
  const outcome = {};
  try {
    await exerciseLibrary();
    outcome.library = await violationsSoFar();
    exerciseJit();
    outcome.withJit = await violationsSoFar();
  } catch (error) {
    outcome.error = String(error);
  }
  document.body.append(Object.assign(document.createElement('output'), { textContent: JSON.stringify(outcome) }));`;

const { outputFiles } = await build({
  stdin: { contents: PAGE, resolveDir: process.cwd() },
  bundle: true,
  format: 'esm',
  write: false,
});
const server = createServer((request, response) => {
  const isScript = request.url === '/page.js';
  response.writeHead(200, {
    'content-type': isScript ? 'text/javascript' : 'text/html',
    'content-security-policy': "default-src 'self'",
  });
  response.end(
    isScript ? outputFiles[0].contents : '<!doctype html><body><script type="module" src="/page.js"></script>',
  );
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  // The one violation of the jit shows that the policy is in force, and that violations are seen.
  assert.deepEqual(JSON.parse(await page.textContent('output')), { library: 0, withJit: 1 });
  console.log(`The library works in Chromium ${browser.version()} with no violation of the policy.`);
} finally {
  await browser.close();
  server.close();
}
