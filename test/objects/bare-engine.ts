import { Spy } from 'spyswap';
import { Spy as ProxySpy } from 'spyswap/proxy';
import { failsWith, same } from './checks';
import { Calculator } from './proxy/calculator';

const calculator = new Calculator();
const add = Spy.on(calculator, 'add').returns(0);
same(calculator.add(1, 2), 0);
add.wasCalledWith(1, Spy.IGNORE);
failsWith(() => add.wasCalledWith(1, 3), 'different number [2 != 3]');
Spy.restoreAll();
same(calculator.add(1, 2), 3);

const spy = ProxySpy.create(calculator, true, { name: () => 'mock' });
same(spy.proxy.describe(), 'a mock calculator');
spy.isCalled('name', 1);
failsWith(() => spy.isCalledWith('name', [1], 0), "'name'", 'call 0: []');
same(ProxySpy.create(new Map([[1, 2]]), true).proxy.get(1), 2);

globalThis.finished = true;
