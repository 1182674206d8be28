import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Spy } from 'spyswap';
import { adviseCommute } from './commute';

// Written with import(), the name and what the spy resolves to are checked against the module's types.
const { fetchForecast } = Spy.mockModule(import('./forecast'), 'fetchForecast');

describe('commute advice', () => {
  it('goes by the rain at the hour of leaving', async () => {
    fetchForecast.resolves([
      { hour: 7, rainMm: 0 },
      { hour: 8, rainMm: 3 },
    ]);
    assert.equal(await adviseCommute('Bergen', 7), 'Take the bike.');
    assert.equal(await adviseCommute('Bergen', 8), 'Take the tram.');
    fetchForecast.hasCallHistory('Bergen', 'Bergen');
  });

  it('copes when the weather service is down', async () => {
    fetchForecast.rejects('timed out');
    assert.equal(await adviseCommute('Bergen', 8), 'No forecast: look out of the window.');
    fetchForecast.wasCalled(1);
  });
});
