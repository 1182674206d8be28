/**
 * A scenario from the statements of a test, one step each. After each step it logs what `run` of `app.ts` gives, and then
 * restores all mocks. `steps` maps each statement to that result. In the end `run` must give `real` again.
 */
function mocking(files, real, steps, { top = '', ...rest } = {}) {
  const lines = Object.keys(steps).map((step) => `(() => { ${step}; log(run()); Spy.restoreAll(); })();`);
  const main = `import { Spy } from 'spyswap'; import { run } from './app'; ${top}
    log(run());
    ${lines.join('\n')}
    log(run());
    // A file without tests is a set-up file, whose mocks start again when it has loaded.
    export const main = () => Spy.restoreAll();`;
  return { files: { ...files, 'main.ts': main }, logs: [real, ...Object.values(steps), real], ...rest };
}

/** The statement that mocks one export with a function that returns `result`. */
const fake = (specifier, name, result = 'fake') => `Spy.mockModule('${specifier}', { ${name}: () => '${result}' })`;

module.exports = { fake, mocking };
