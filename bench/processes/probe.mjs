// Preloaded into each measured process, so that it can be asked what it has used. Plain JavaScript, to need no loader.
process.on("message", (message) => {
  if (message !== "usage") return;
  const { user, system } = process.cpuUsage();
  process.send({ cpuMs: (user + system) / 1000, ...process.memoryUsage() });
});
process.on("disconnect", () => process.exit());
