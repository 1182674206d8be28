import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderToStaticMarkup } from 'react-dom/server';
import { Spy } from 'spyswap';
import { DayView } from './day-view';

// The real chart measures the window, and Node has none.
const { RainChart } = Spy.mockReactComponents(import('./rain-chart'), 'RainChart');

describe('the day view', () => {
  it('charts the rain', () => {
    renderToStaticMarkup(<DayView hours={[{ hour: 8, rainMm: 3 }]} />);
    RainChart.hasProps({ values: [3] });
  });

  it('leaves the chart out on a dry day', () => {
    assert.equal(renderToStaticMarkup(<DayView hours={[{ hour: 8, rainMm: 0 }]} />), '<section>Dry all day</section>');
    RainChart.wasNotCalled();
  });
});
