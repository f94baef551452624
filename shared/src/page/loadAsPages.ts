export const loadAsPages = async () => (await import('./asPages.ts')).asPages
