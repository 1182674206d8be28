import { Injectable } from '@nestjs/common';

@Injectable()
export class PricesRepository {
  async find(_item: string): Promise<number> {
    return 10;
  }
}
