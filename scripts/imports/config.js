module.exports = require('./rules').config;
