import copy from './copy.sql?raw';
import query from './q.sql?raw';
import up from './up.svg';

export const assets = (): string[] => [up, query, copy];
