import { Injectable, SetMetadata } from '@nestjs/common';
import { Store } from './nest-store';

@Injectable()
@SetMetadata('role', 'admin')
export class Users {
  constructor(readonly store: Store) {}

  @SetMetadata('route', '/first')
  first(): string {
    return this.store.find();
  }
}
