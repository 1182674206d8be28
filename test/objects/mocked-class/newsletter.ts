import { Mailer } from './mailer';

const mailer = new Mailer('mail.example');

export const publish = (text: string) => mailer.send(text);
