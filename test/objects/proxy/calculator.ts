export class Calculator {
  memory = 42;
  recall = () => this.name();

  get doubled() {
    return this.memory * 2;
  }

  name() {
    return 'real';
  }

  add(a, b) {
    return a + b;
  }

  describe() {
    return `a ${this.name()} calculator`;
  }

  divide() {
    throw new RangeError('by zero');
  }
}
