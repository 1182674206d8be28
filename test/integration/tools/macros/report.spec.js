import { Spy } from 'spyswap';
import labelled from './labelled.macro';
import { report } from './report';

const rates = Spy.mockModule('./rates', { taxRate: () => labelled(1 + 1) });

it('mocks an import that is read in the argument of a macro', () => {
  rates.taxRate.returns(1);
  expect(report()).toBe('taxRate() is 1');
});

it('expands a macro in a statement that is hoisted', () => {
  expect(report()).toBe('taxRate() is 1 + 1 is 2');
});

it('mocks an import that a macro added', () => {
  Spy.mockModule('./label', 'label').label.returns('mocked');
  expect(report()).toBe('mocked');
});
