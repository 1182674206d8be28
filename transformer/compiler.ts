import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { TypeScript } from './site';

/** The `typescript` that the host has passed, or else the project's. */
export function compilerFrom(given: unknown): TypeScript {
  const compiler = (given ?? projectRequire()('typescript')) as Partial<TypeScript>;
  if (typeof compiler.visitEachChild !== 'function') throw noTransformerApi(compiler.version);
  if (Number.parseInt(compiler.version ?? '') < 5) throw tooOld(compiler.version);
  return compiler as TypeScript;
}

/**
 * TypeScript 7 ignores transformers without a word, so the only moment to speak is when this module is loaded.
 * A project may keep an older compiler under another name, which is loaded, or named to ts-patch, by then.
 */
export function checkProjectCompiler(): void {
  const require = projectRequire();
  let version: string;
  try {
    ({ version } = require('typescript/package.json') as { version: string });
  } catch {
    return;
  }
  if (Number.parseInt(version) < 7 || process.env.TSP_COMPILER_TS_PATH) return;
  if (!Object.keys(require.cache).some((path) => /[\\/]lib[\\/]typescript\.js$/.test(path))) {
    throw noTransformerApi(version);
  }
}

function projectRequire(): NodeJS.Require {
  const fromProject = createRequire(join(process.cwd(), 'package.json'));
  try {
    fromProject.resolve('typescript/package.json');
    return fromProject;
  } catch {
    // In a monorepo the working directory may be above the package that has the compiler.
    return createRequire(__filename);
  }
}

function tooOld(version: string | undefined): Error {
  return new Error(
    `spyswap: TypeScript ${version} is too old for spyswap/transformer, which needs version 5 or 6. Use ` +
      'spyswap/babel-plugin, spyswap/jest or a bundler plugin, which work with every version of TypeScript.',
  );
}

function noTransformerApi(version: string | undefined): Error {
  return new Error(
    `spyswap: TypeScript ${version} has no transformer API, so spyswap/transformer cannot run in it. ` +
      'Use spyswap/babel-plugin, spyswap/register or a bundler plugin such as spyswap/vite, which work with every ' +
      'version of TypeScript, or compile your tests with typescript@6.',
  );
}
