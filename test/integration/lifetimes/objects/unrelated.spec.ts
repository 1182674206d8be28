import { equal } from 'node:assert/strict';
import { Spy } from 'spyswap';
import { service } from './service';

const seen = Spy('seen');
let isOwnTest = false;
afterEach(() => {
  if (isOwnTest) seen.wasCalled(1);
  isOwnTest = false;
});

it("another file's mocks do not apply, and the clean-up follows a top-level afterEach", () => {
  isOwnTest = true;
  seen();
  equal(service.ofFile(), 'real');
});
