import { createSpyFromClass } from 'spyswap/auto-spies';
import { Spy } from 'spyswap/proxy';
import { anyNumber } from './checks';
import { Calculator } from './proxy/calculator';

// Mocha has no matchers of its own.
if (typeof expect === 'function') {
  describe("the runner's own matchers", () => {
    function acceptAndJudge(calculator) {
      expect(calculator.add).not.toHaveBeenCalled();
      calculator.add(1, 2);
      expect(calculator.add).toHaveBeenCalledTimes(1);
      expect(calculator.add).toHaveBeenCalledWith(1, anyNumber());
      expect(calculator.add).not.toHaveBeenCalledWith(1, 3);
    }

    it('accept a method of a class spy', () => acceptAndJudge(createSpyFromClass(Calculator)));
    it('accept a method of a proxy', () => acceptAndJudge(Spy.create(new Calculator(), true).proxy));

    it('accept an accessor spy', () => {
      const calculator = createSpyFromClass(Calculator, { settersToSpyOn: ['memory'] });
      calculator.memory = 1;
      expect(calculator.accessorSpies.setters.memory).toHaveBeenCalledWith(1);
    });
  });
}
