/** Calls `main` with the command line's arguments. A failure is shown as its message, without a stack. */
async function runScript(main) {
  try {
    await main(process.argv.slice(2));
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}

module.exports = { runScript };
