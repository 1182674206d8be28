module.exports = require('@swc/jest').createTransformer({ jsc: { baseUrl: '.', paths: { '~/*': ['./src/*'] } } });
