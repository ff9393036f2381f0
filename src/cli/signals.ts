/** Closes on SIGINT, SIGTERM or SIGHUP, and lets the process end by itself. A second signal ends it at once. */
export function closeOnSignal(starting: Promise<{ close(): Promise<void> }>): void {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  let firstAt: number | undefined;
  const onSignal = (): void => {
    // npm passes on the Ctrl+C that the terminal has sent already, so one press can arrive twice.
    if (firstAt !== undefined && performance.now() - firstAt > 500) process.exit(1);
    firstAt ??= performance.now();
    // After SIGHUP the terminal is gone. A failed log write must not end the process before it has closed.
    process.stdout.on("error", () => {});
    starting.then(
      (running) => running.close(),
      () => {},
    );
  };
  for (const signal of signals) process.on(signal, onSignal);
}
