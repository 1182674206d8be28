// `automock <shape> <size> <library>`: the milliseconds to automock a module, and to call each of its functions once.
import { ModuleMocker } from 'jest-mock';
import { Spy } from 'spyswap';
import { plan, subject } from './automock-subject.mjs';

const { size, functionsIn } = plan;
const mocker = new ModuleMocker(globalThis);

const LIBRARIES = {
  spyswap: () => Spy.automockModule('./automock-subject.mjs'),
  // The two steps that Jest's runtime takes for `jest.mock` without a factory.
  jest: () => mocker.generateFromMetadata(mocker.getMetadata({ subject })),
};

const start = performance.now();
const answers = functionsIn(LIBRARIES[process.argv[4]]().subject).map((member) => member());
const value = performance.now() - start;
if (answers.some((answer) => answer !== undefined)) throw new Error('A function is not mocked.');
console.log(JSON.stringify({ value, work: answers.length / size }));
