/** How `doctor` ends. A script can take 1 for a verdict on the speakers, so a wrong flag has a code of its own. */
export const ExitCode = { OK: 0, CANNOT_WORK: 1, USAGE: 2, INTERRUPTED: 130 } as const;
