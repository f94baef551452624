/** Followed by an app's name. The shell posts each page or widget that opens, and each error. */
export const REPORTS_PATH = '/api/app-reports/'

/** In characters. The rest is cut off. */
export const ERROR_LIMITS = { message: 300, stack: 4000 } as const
