// Loaded into the server's process, which is otherwise as built. Garbage would hide a slow leak, so it goes first.
process.on("message", () => {
  globalThis.gc();
  process.send(process.memoryUsage());
});
process.on("disconnect", () => process.exit(1));
process.channel.unref();
