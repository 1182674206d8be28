import { readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { isEsModule, packageAround } from '../compile/package-json';
import type { Package } from '../compile/package-json';

const SCRIPT_ENDINGS = ['.ts', '.tsx', '.js', '.jsx'];

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** Calls `create` once for each key. */
export function memoized<Value>(create: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, create(key));
    return known.get(key) as Value;
  };
}

/** What one build has seen of the disk. A rebuild starts with a new one. */
export class ProjectFiles {
  readonly packageAround: (folder: string) => Package = memoized(packageAround);
  private readonly namesIn = memoized((folder) => new Set(list(folder, false)));

  isEsModule(file: string): boolean {
    return isEsModule(file, this.packageAround);
  }

  /** Whether a folder has an entry of this name. */
  has(folder: string, name: string): boolean {
    return this.namesIn(folder).has(name);
  }

  /**
   * A script that a relative specifier plainly could mean. This resolves nothing: it only tells that there is
   * something for the bundler to find, which spares asking it.
   */
  scriptLike(specifier: string, folder: string): string | undefined {
    if (!isRelative(specifier) || /(?:^|\/)\.{0,2}$/.test(specifier)) return undefined;
    const path = resolve(folder, specifier);
    const stem = path.replace(/\.js$/, '');
    const candidates = /\.(?:[cm]?ts|[cm]js|[jt]sx)$/.test(path) ? [path] : SCRIPT_ENDINGS.map((end) => stem + end);
    const names = this.namesIn(dirname(path));
    return candidates.find((candidate) => names.has(basename(candidate)));
  }

  /** The specifiers that a computed one can be. As in esbuild, a part spans folders only if it follows a slash. */
  matching(parts: string[], folder: string): { base: string; specifiers: string[] } {
    const start = (parts[0] ?? '').replace(/[^/]*$/, '');
    const escaped = parts.map((part) => part.replace(/[^\w/-]/g, '\\$&'));
    const pattern = escaped.reduce((all, part) => `${all}${all.endsWith('/') ? '.*' : '[^/]*'}${part}`);
    const matches = new RegExp(`^${pattern}$`);
    const base = join(folder, start);
    const specifiers = filesBelow(base).map((name) => start + name);
    return { base, specifiers: specifiers.filter((specifier) => matches.test(specifier)) };
  }
}

/** With forward slashes, and without packages. */
export function filesBelow(folder: string): string[] {
  return list(folder, true).flatMap((name) => {
    if (!name.endsWith('/')) return [name];
    return name === 'node_modules/' ? [] : filesBelow(join(folder, name)).map((below) => posix.join(name, below));
  });
}

function list(folder: string, marksFolders: boolean): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    if (!marksFolders) return entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
    return entries.map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name));
  } catch {
    return [];
  }
}

export function textOf(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    // The bundler reports it, or a plugin provides it.
    return '';
  }
}
