/** Closes on SIGINT or SIGTERM, and lets the process end by itself. A second signal ends it at once. */
export function closeOnSignal(starting: Promise<{ close(): Promise<void> }>): void {
  const signals = ["SIGINT", "SIGTERM"] as const;
  let firstAt: number | undefined;
  const onSignal = (): void => {
    // npm passes on the Ctrl+C that the terminal has sent already, so one press can arrive twice.
    if (firstAt !== undefined && Date.now() - firstAt > 500) process.exit(1);
    firstAt ??= Date.now();
    starting.then(
      (running) => running.close(),
      () => {},
    );
  };
  for (const signal of signals) process.on(signal, onSignal);
}
