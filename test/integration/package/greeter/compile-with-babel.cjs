const { mkdirSync, readdirSync, writeFileSync } = require('node:fs');
const { transformFileSync } = require('@babel/core');

mkdirSync('out-babel');
for (const name of readdirSync('src')) {
  writeFileSync(`out-babel/${name}`, transformFileSync(`src/${name}`, { plugins: ['spyswap/babel-plugin'] }).code);
}
