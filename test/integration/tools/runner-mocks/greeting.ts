import { hour, zone } from './clock';
import { name, title } from './user';
import { sky } from './weather';

export const atStart = [hour(), name()];
export const parts = () => ({ hour: hour(), zone: zone(), name: name(), title: title(), sky: sky() });
