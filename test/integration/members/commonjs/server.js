class Server {
  static create() {
    return 'real';
  }
  listen() {
    return 'real';
  }
}

module.exports = Server;
module.exports.route = () => 'real';
