class Logger {
  info() {
    return 'real';
  }
}

module.exports = new Logger();
