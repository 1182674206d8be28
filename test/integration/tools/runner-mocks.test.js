const { join } = require('node:path');
const { expectPasses } = require('../../hosts/harness');

/** A test file that uses the runner's own module mocks, written last, where only the runner's hoisting saves them. */
const spec = ({ header, runner, mocks }) => `
  ${header}
  import { Spy } from 'spyswap';
  import { atStart, parts } from './greeting';
  import * as user from './user';
  import { sky } from './weather';

  const clock = Spy.mockModule('./clock', { hour: () => 8 });

  it('has both kinds of mock in place while the code under test loads', () => {
    expect(atStart).toEqual([8, 'name from the runner']);
  });

  it('leaves the other exports of both modules real', () => {
    expect(parts()).toMatchObject({ zone: 'real zone', title: 'real title' });
    clock.hour.wasCalled(1);
  });

  it("lets the test configure the runner's automatic mock through its import", () => {
    ${runner}.mocked(sky).mockReturnValueOnce('blue');
    expect(parts().sky).toBe('blue');
    expect(sky).toHaveBeenCalled();
  });

  it("lets the runner's spyOn replace an export", () => {
    const title = ${runner}.spyOn(user, 'title').mockReturnValue('title from spyOn');
    expect(parts().title).toBe('title from spyOn');
    title.mockRestore();
    expect(parts().title).toBe('real title');
  });

  it("lets the runner's spyOn replace an export of a module that holds a mock", () => {
    const zone = ${runner}.spyOn(clockModule, 'zone').mockReturnValue('zone from spyOn');
    expect(parts()).toMatchObject({ hour: 8, zone: 'zone from spyOn' });
    zone.mockRestore();
    expect(parts().zone).toBe('real zone');
  });

  it("can mock what the runner's factory made", () => {
    Spy.mockModule('./user', 'name').name.returns('name from a spy');
    expect(parts().name).toBe('name from a spy');
  });

  it("hands importers the spy itself in place of the runner's automatic mock", () => {
    const weather = Spy.mockModule('./weather', 'sky');
    expect(sky).toBe(weather.sky);
    ${runner}.mocked(sky).mockReturnValue('grey');
    expect(parts().sky).toBe('grey');
    weather.sky.wasCalled(1);
    expect(sky).toHaveBeenCalledTimes(1);
  });

  it("gives way to the runner's mock again", () => expect(parts().name).toBe('name from the runner'));

  import * as clockModule from './clock';
  ${runner}.mock('./weather');
  ${mocks}`;

const JEST = {
  runner: 'jest',
  mocks: `jest.mock('./user', () => ({
    __esModule: true,
    ...jest.requireActual('./user'),
    name: () => 'name from the runner',
  }));`,
};
const VITEST = {
  runner: 'vi',
  mocks: `
    const fakes = vi.hoisted(() => ({ name: () => 'name from the runner' }));
    vi.mock(import('./user'), async (importOriginal) => ({ ...(await importOriginal()), ...fakes }));`,
};

it.each([
  ['jest.mock', 'jest-babel', JEST, '@jest/globals'],
  ['jest.mock', 'jest-ts-isolated', JEST, '@jest/globals'],
  ['vi.mock', 'vitest', VITEST, 'vitest'],
])('%s works beside spyswap on %s, as a global and as an import', (_, host, style, source) =>
  expectPasses(host, {
    specs: join(__dirname, 'runner-mocks'),
    files: {
      'src/global.spec.ts': spec({ ...style, header: '' }),
      'src/imported.spec.ts': spec({ ...style, header: `import { expect, it, ${style.runner} } from '${source}';` }),
    },
    passed: 16,
  }),
);
