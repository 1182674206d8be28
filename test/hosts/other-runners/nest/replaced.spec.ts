import { Test } from '@nestjs/testing';
import { Spy } from 'spyswap';
import { PricesModule, PricesService } from './prices.service';

Spy.replaceModule('./prices.repository', () => ({
  PricesRepository: class {
    find = async () => 5;
  },
}));

it('a replaced provider is injected', async () => {
  const app = await Test.createTestingModule({ imports: [PricesModule] }).compile();
  expect(await app.get(PricesService).priceOf('tea', 'USD')).toBe(10);
});
