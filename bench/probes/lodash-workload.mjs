import { camelCase, cloneDeep, groupBy, isEqual, merge, orderBy, uniqBy } from './lodash/lodash.js';
import { timeWork } from './time-work.mjs';

const orders = Array.from({ length: 200 }, (_, id) => ({
  id,
  customer: { name: `customer number ${id % 37}`, tags: ['a', 'b', String(id % 5)] },
  lines: [{ price: (id * 7) % 50 }, { price: id % 11 }],
}));

/** lodash-es has a module for each function, so nearly every call reads an import. */
function work() {
  const copy = cloneDeep(orders);
  const groups = groupBy(copy, (order) => camelCase(order.customer.name));
  const sorted = orderBy(uniqBy(copy, 'customer.name'), ['lines[0].price', 'id'], ['desc', 'asc']);
  return Object.keys(groups).length + merge({}, ...sorted).id + Number(isEqual(copy, orders));
}

timeWork(work, { runsPerBatch: 15, per: 1e6 });
