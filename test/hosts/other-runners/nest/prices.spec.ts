import { Test } from '@nestjs/testing';
import { Spy } from 'spyswap';
import { PricesRepository } from './prices.repository';
import { PricesModule, PricesService } from './prices.service';

const rates = Spy.mockModule('./rates', 'rateOf');
const builder = () => Test.createTestingModule({ imports: [PricesModule] });

it('a provider calls a mocked function', async () => {
  rates.rateOf.returns(3);
  const app = await builder().compile();
  expect(await app.get(PricesService).priceOf('tea', 'USD')).toBe(30);
  rates.rateOf.hasCallHistory('USD');
});

it('a deep spy overrides a provider', async () => {
  const repository = Spy.deep<PricesRepository>();
  repository.find.resolves(7);
  rates.rateOf.returns(1);
  const app = await builder().overrideProvider(PricesRepository).useValue(repository).compile();
  expect(await app.get(PricesService).priceOf('tea', 'EUR')).toBe(7);
});
