const logger = require('./logger');
const { info } = require('./logger');
const Server = require('./server');
const tools = require('./tools');

exports.log = () => [logger.info(), info()];
exports.serve = () => [new Server().listen(), Server.create(), Server.route()];
exports.work = () => [tools.run(), tools.nested.run(), tools.SIZE];
