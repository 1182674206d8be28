export const LIMIT = 10;
export const tags = ['a', 'b'];
export const settings = { name: 'real', nested: { read: () => 'real' } };
export const load = (id) => `real ${id}`;
export const save = () => 'real save';
export default () => 'real default';

class Base {
  close() {
    return 'real close';
  }
}

export class Client extends Base {
  #name = 'real name';

  static create() {
    return new Client();
  }

  title() {
    return this.#name;
  }
}
