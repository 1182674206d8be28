export default { nodeArguments: ['--import=spyswap/register'] };
