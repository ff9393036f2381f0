/** The exit codes of `doctor`. Scripts read 1 as "the speakers do not work", so a wrong flag has its own code. */
export const ExitCode = { OK: 0, CANNOT_WORK: 1, USAGE: 2, INTERRUPTED: 130 } as const;
