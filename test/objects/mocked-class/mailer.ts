export class Mailer {
  constructor(host: string) {
    throw new Error(`connected to ${host}`);
  }

  send(text: string): Promise<string> {
    return Promise.resolve(text);
  }
}
