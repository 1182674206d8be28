import describeApi, { Client, LIMIT, load, save } from './api';

export const limit = LIMIT;
export const show = (id) => load(id);
export const store = () => save();
export const label = () => describeApi();
export const connect = () => new Client();
