import { error, inFile } from '../core/error-parts';
import type { MockedModule } from '../exports/mocked-module';

export function takesOnlyModule({ label, origin }: MockedModule): Error {
  return error(
    `Spy.automockModule takes only the module, and mocks all of ${label}. To choose exports or to give fakes, use ` +
      `Spy.mockModule, which also works on top of an automock.${inFile(origin.file?.file)}`,
  );
}
