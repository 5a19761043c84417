// jsonpath-plus 11 asks for Node 22, and npm would warn of that on every install. So it has a package.json of its own.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';

const isInstalled = existsSync(new URL('node_modules/jsonpath-plus', import.meta.url));

export const newestJSONPath = isInstalled ? createRequire(import.meta.url)('jsonpath-plus').JSONPath : undefined;
