module.exports = require('typed-jsonpath/legacy');
