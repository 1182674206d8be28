exports.f = () => 'real';
exports.LIMIT = 1;
