import { Injectable } from '@nestjs/common';

@Injectable()
export class Store {
  find(): string {
    return 'real';
  }
}
