import assert from 'node:assert/strict';
import { renderToStaticMarkup } from 'react-dom/server';
import { Badge } from './badge';
import { invoice, later } from './invoice';

it('runs some of the code', async () => {
  assert.equal(invoice(100), '119.00 €');
  assert.equal(invoice(100, 'FR'), '120.00 €');
  assert.equal(await later('DE'), 0.19);
  assert.equal(renderToStaticMarkup(<Badge total={3} />), '<p><b>3 EUR</b></p>');
});
