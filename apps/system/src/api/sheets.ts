import app from '../app.ts'

export const FORMATS = ['xlsx', 'csv'] as const

/** Where a sheet downloads from. It holds every page of what `query` finds. */
export function sheetUrl(path: string, format: (typeof FORMATS)[number], query: object): string {
  const params = { ...query, format, page: undefined, pageSize: undefined }
  return app.api.getUri({ url: path, params })
}
