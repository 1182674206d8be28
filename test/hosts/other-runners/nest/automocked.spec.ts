import { Test } from '@nestjs/testing';
import { Spy } from 'spyswap';
import { PricesModule, PricesService } from './prices.service';

const { PricesRepository } = Spy.automockModule('./prices.repository');

it('an automocked provider is injected', async () => {
  PricesRepository.prototype.find.resolves(4);
  const app = await Test.createTestingModule({ imports: [PricesModule] }).compile();
  expect(await app.get(PricesService).priceOf('tea', 'USD')).toBe(8);
});
