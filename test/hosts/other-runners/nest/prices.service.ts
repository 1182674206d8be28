import { Injectable, Module } from '@nestjs/common';
import { PricesRepository } from './prices.repository';
import { rateOf } from './rates';

@Injectable()
export class PricesService {
  constructor(private readonly repository: PricesRepository) {}

  async priceOf(item: string, currency: string): Promise<number> {
    return (await this.repository.find(item)) * rateOf(currency);
  }
}

@Module({ providers: [PricesRepository, PricesService] })
export class PricesModule {}
