import { Injectable, Module } from '@nestjs/common';
import { Store } from './nest-store';
import { Users } from './nest-users';

@Injectable()
export class Greeter {
  constructor(readonly users: Users) {}
}

@Module({ providers: [Store, Users, Greeter] })
export class App {}
