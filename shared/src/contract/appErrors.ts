/** The characters that are kept of an error, and how many a user may report of one app. */
export const ERROR_LIMITS = { message: 300, stack: 4000, perMinute: 30 } as const
