const { throwError, timer } = require('rxjs');
const { fakeTime, subscribeSpyTo } = require('spyswap/auto-spies');

// RxJS 6 reports these errors from a real timer, so the suite that runs on both versions leaves them out.
describe('fakeTime with RxJS 7', () => {
  it('fails for an error that a subscriber throws', () => {
    const body = fakeTime((flush) => {
      timer(1000).subscribe(() => JSON.parse('{'));
      flush();
    });
    expect(body).toThrow(SyntaxError);
  });

  it('fails for an error that subscribeSpyTo did not expect', () => {
    const body = fakeTime((flush) => {
      subscribeSpyTo(throwError(() => new Error('unexpected')));
      flush();
    });
    expect(body).toThrow('unexpected');
  });
});
