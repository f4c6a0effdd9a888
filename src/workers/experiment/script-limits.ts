/** For each call of a script's functions, and for all that it holds. */
export const SCRIPT_LIMITS = { seconds: 1, megabytes: 32 } as const;
