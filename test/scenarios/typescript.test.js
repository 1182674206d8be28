require('./run-all').runAll(/^TypeScript/);
