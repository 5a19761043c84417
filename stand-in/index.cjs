// By name, so that Node can find it for an `import { JSONPath }` too.
exports.JSONPath = require('typed-jsonpath/legacy').JSONPath;
