import app from '../app.ts'

export const FORMATS = ['xlsx', 'csv'] as const

/** Where a sheet downloads from. It holds every page of what `query` finds. */
export function sheetUrl(path: string, format: (typeof FORMATS)[number], query: object): string {
  const params = { ...query, format, page: undefined, pageSize: undefined }
  return app.api.getUri({ url: path, params })
}

/** A call like any other, so it waits for a sign-in and rejects with its cause. A link would do neither. */
export async function downloadSheet(url: string): Promise<void> {
  const options = { baseURL: '', responseType: 'blob', timeout: 0 } as const
  const { data, headers } = await app.api.get<Blob>(url, options)
  saveFile(data, /filename="(.+)"/.exec(String(headers['content-disposition']))?.[1] ?? '')
}

export function saveFile(file: Blob, download: string): void {
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), { href, download }).click()
  URL.revokeObjectURL(href)
}
