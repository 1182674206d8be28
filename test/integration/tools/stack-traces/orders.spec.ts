import { Spy } from 'spyswap';
import { cancel, loadedAtStart, order, reload } from './orders';

let isLoading = true;
const limits = Spy.mockModule('./limits', {
  load: () => {
    if (!isLoading) throw new TypeError('thrown by a hoisted fake');
    return 7;
  },
});
isLoading = false;

describe('failing on purpose', () => {
  it('in the code under test', () => order(11));

  it('in an imported function', () => cancel());

  it('in a fake', () => reload());

  it('in a fact', () => {
    if (loadedAtStart === 7) limits.load.wasCalledWith();
  });

  it('in the test', () => {
    if (loadedAtStart === 7) throw new SyntaxError('thrown by the test');
  });
});
