import { Injectable } from '@nestjs/common';

@Injectable()
export class PricesRepository {
  async find(item: string): Promise<number> {
    return item ? 10 : 0;
  }
}
