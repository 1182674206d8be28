import type { LoadedModule } from '../../../rewrite/contract';
import { lastFrame } from '../../scopes/frames';
import { currentRun } from '../../scopes/run';
import { callCountOf } from '../../spy/state';
import { isObject } from '../../values/kinds';
import { activeMocks, type PlacedMock } from '../core/active-mocks';
import { topOf } from '../core/layers';
import { addReadFilter, removeReadFilter, type ReadFilter } from '../exports/swap-table';
import { privateFileInForce } from './file-modules';

// Where test files share their modules, what a module does while it loads is done once for all of them.

interface Use {
  module: string;
  /** How many test files had loaded by then. */
  after: number;
}

/** A long list is that of a test or a workload, and not of a module that loads. */
const MOST_READS = 2000;
const ADVICE = "Give the test files modules of their own with the option 'isolate'.";

const testFiles = new Set<string | undefined>();
const usedObjects = new WeakMap<object, Use>();
const usedPrimitives = new Map<string, Use>();
/** Lists that are read only once a mock may have come too late. */
const listed = new Map<string, { use: Use; reads: () => unknown[] }>();
/** The warnings that are due once another test file turns up. */
const dueLater = new Map<string, { file: string | undefined; text: string }>();
const warned = new Set<string>();
const vueFiles = new Set<string>();

/** The reads, and the calls of each mock, since the last module loaded. They are those of the next one. */
let reads: unknown[] = [];
const callsBefore = new WeakMap<PlacedMock, number>();

const recorder: ReadFilter = {
  current(value, name) {
    const frame = lastFrame();
    if (frame && frame.scope.kind !== 'file') stopRecording();
    else if (reads.push(name, value) > MOST_READS) stopRecording();
    return value;
  },
  standsIn: () => false,
};

function stopRecording(): void {
  removeReadFilter(recorder);
  reads = [];
}

function sharesModules(): boolean {
  return currentRun()?.runner.files !== 'alone' && !privateFileInForce();
}

/** Whatever was read or called until now, the next module to load has no part in it. */
function startRecording(): void {
  stopRecording();
  if (!sharesModules()) return;
  for (const mock of activeMocks) callsBefore.set(mock, callsOf(mock));
  if (currentRun()) addReadFilter(recorder);
}

/** A test file that shares its modules begins, or has loaded. */
export function noteTestFile(file: string | undefined, hasLoaded: boolean): void {
  for (const [label, due] of dueLater) {
    if (due.file !== file && dueLater.delete(label)) warn(`computed ${label}`, due.text);
  }
  if (hasLoaded) testFiles.add(file);
  startRecording();
}

export function noteModule({ file: module = 'a module', early }: LoadedModule): void {
  if (!sharesModules()) return;
  // In a build, a second module of a Vue file reads the component of its script, only to export it.
  if (vueFiles.has(module)) return startRecording();
  if (module.endsWith('.vue')) vueFiles.add(module);
  const use = { module, after: testFiles.size };
  const own = reads;
  if (early) listed.set(module, { use, reads: early });
  noteUses(own, use);
  for (const mock of lastFrame()?.scope.kind === 'test' ? [] : activeMocks) {
    if (mock.lifetime !== 'scope' || mock.scope.coversRun || !mock.scope.outermost.isTestFile) continue;
    if (hasComputedWith(mock, own)) noteComputed(mock, module);
  }
  startRecording();
}

/** A top-level mock is declared. */
export function warnIfTooLate(mock: PlacedMock, name: string): void {
  const { scope, target } = mock;
  if (scope.kind !== 'file' || !scope.isTestFile || !sharesModules()) return;
  if (testFiles.size === 0 || testFiles.has(scope.title)) return;
  for (const { use, reads: list } of listed.values()) noteUses(unlessItThrows(list), use);
  listed.clear();
  const value = target.original();
  const use = isObject(value) ? usedObjects.get(value) : usedPrimitives.get(keyOf(name, value));
  if (!use || use.after >= testFiles.size) return;
  warn(
    `late ${name} ${use.module}`,
    `${scope.title ?? 'a test file'} mocks ${target.label} too late for ${use.module}, which used it while it loaded ` +
      'for an earlier test file. What that module has computed or kept stays real.',
  );
}

function noteUses(list: readonly unknown[], use: Use): void {
  for (let index = 0; index < list.length; index += 2) {
    const [name, value] = [list[index] as string, list[index + 1]];
    if (!isObject(value)) usedPrimitives.set(keyOf(name, value), usedPrimitives.get(keyOf(name, value)) ?? use);
    // A stand-in follows later mocks. What was computed with it has a warning of its own.
    else if (!usedObjects.has(value) && !isMocked(value)) usedObjects.set(value, use);
  }
}

function isMocked(value: unknown): boolean {
  for (const { target } of activeMocks) if (target.needsStandIn && target.original() === value) return true;
  return false;
}

function hasComputedWith(mock: PlacedMock, list: readonly unknown[]): boolean {
  const { responder, target } = mock;
  if (topOf(target.layers()) !== mock) return false;
  if (responder) return responder.state.answersLeft !== 0 && callsOf(mock) > (callsBefore.get(mock) ?? 0);
  const read = target.needsStandIn ? target.original() : mock.value;
  return list.some(
    (value, index) =>
      index % 2 === 1 && value === read && (isObject(value) || target.label.startsWith(`'${list[index - 1]}'`)),
  );
}

function noteComputed({ scope, target }: PlacedMock, module: string): void {
  const file = scope.outermost.title;
  const text =
    `${module} used the mock of ${target.label} from ${file ?? 'a test file'} while it loaded. Other test files get ` +
    'that module as it is, with what it has computed from the mock.';
  if (!dueLater.has(target.label)) dueLater.set(target.label, { file, text });
}

function callsOf({ responder }: PlacedMock): number {
  return responder ? callCountOf(responder.state) : 0;
}

function keyOf(name: string, primitive: unknown): string {
  return `${name} ${typeof primitive} ${String(primitive)}`;
}

function unlessItThrows(list: () => unknown[]): unknown[] {
  try {
    return list();
  } catch {
    return [];
  }
}

function warn(key: string, text: string): void {
  if (warned.has(key)) return;
  warned.add(key);
  console.warn(`spyswap: ${text} ${ADVICE}`);
}
