import { EventEmitter } from 'node:events';
import fs from 'node:fs';

class Service extends EventEmitter {
  files = fs;
  out = process.stdout;
}

export const service = new Service();
