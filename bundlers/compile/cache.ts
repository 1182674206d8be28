import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

const MAX_BYTES = 128 * 1024 * 1024;
/** What the smallest file takes on a disk. Counting in blocks bounds the number of entries too. */
const BLOCK = 4096;
const DIGEST_LENGTH = 64;
const OWN_FILE = /^[0-9a-f]{64}(?:\.[\w-]+\.tmp)?$/;

export function digest(text: string): string {
  return hash('sha256', text);
}

/** `node_modules/.cache/spyswap` of the package that `root` is in. */
export function cacheFolder(root: string): string {
  let folder = root;
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return join(dirname(folder) === folder ? root : folder, 'node_modules', '.cache', 'spyswap');
}

/**
 * JSON values on disk, one file each. Any number of processes may share the folder. It never throws: whatever goes
 * wrong, the cost is a miss.
 */
export class DiskCache<Value> {
  private bytesUntilTrim = 0;
  /** The entries that wait, if writes are put off. */
  private unwritten: Map<string, Value> | undefined;

  constructor(
    private readonly folder: string,
    private readonly maxBytes: number = MAX_BYTES,
  ) {}

  /** The value stored under `key`, which is a digest. If there is none, `create` makes it. It is not to be changed. */
  remember(key: string, create: () => Value): Value {
    if (this.unwritten?.has(key)) return this.unwritten.get(key) as Value;
    const json = this.read(key);
    if (json !== undefined) return JSON.parse(json) as Value;
    const value = create();
    if (this.unwritten) this.unwritten.set(key, value);
    else this.write(key, JSON.stringify(value));
    return value;
  }

  /** For a host that has idle time later. Returns the step that writes what has come up so far. */
  putOffWrites(): () => void {
    const unwritten = (this.unwritten ??= new Map());
    return () => {
      for (const [key, value] of unwritten) this.write(key, JSON.stringify(value));
      unwritten.clear();
    };
  }

  private read(key: string): string | undefined {
    const path = this.folder + sep + key;
    // The error of a failed read costs several times as much as this question.
    const entry = existsSync(path) ? unlessItFails(() => readFileSync(path, 'utf8')) : undefined;
    const json = entry?.slice(DIGEST_LENGTH);
    return json && entry?.startsWith(digest(key + json)) ? json : undefined;
  }

  private write(key: string, json: string): void {
    const entry = Buffer.from(digest(key + json) + json);
    // Room is made for an eighth at a time, so that the folder is seldom listed.
    const allowance = this.maxBytes / 8;
    if (onDisk(entry.length) > allowance) return;
    if (onDisk(entry.length) > this.bytesUntilTrim) {
      unlessItFails(() => this.trimTo(this.maxBytes - allowance));
      this.bytesUntilTrim = allowance;
    }
    this.bytesUntilTrim -= onDisk(entry.length);
    // No draft is needed: whoever reads half an entry finds that its digest is wrong.
    unlessItFails(() => this.create(this.folder + sep + key, entry));
  }

  private create(path: string, content: Buffer): void {
    try {
      writeFileSync(path, content);
    } catch {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(path, content);
    }
  }

  /** Removes what was used longest ago, which in time includes the drafts that older releases have left. */
  private trimTo(bytes: number): void {
    const files = readdirSync(this.folder).flatMap((name) => {
      const path = join(this.folder, name);
      const stats = OWN_FILE.test(name) ? statSync(path, { throwIfNoEntry: false }) : undefined;
      return stats ? [{ path, size: onDisk(stats.size), used: Math.max(stats.atimeMs, stats.mtimeMs) }] : [];
    });
    let kept = 0;
    for (const { path, size } of files.sort((a, b) => b.used - a.used)) {
      kept += size;
      if (kept > bytes) unlessItFails(() => rmSync(path));
    }
  }
}

function onDisk(bytes: number): number {
  return Math.ceil(bytes / BLOCK) * BLOCK;
}

function unlessItFails<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
