import { ApiError } from '@portico/shared'
import type { Problem } from '@portico/shared/contract'
import type { ImportProgress, MenuImport, UserImport } from '../../api/types.generated.ts'
import app from '../../app.ts'

export type Report = UserImport | MenuImport

interface Line<Result> {
  progress?: ImportProgress
  report?: Result
  problem?: Problem
}

interface SendOptions {
  params: object
  signal?: AbortSignal
  onProgress(progress: ImportProgress): void
}

/** The answer is lines of progress and then a report. Resolves to nothing if it ends early. */
export async function sendFile<Result>(
  url: string,
  file: Blob,
  { params, signal, onProgress }: SendOptions,
): Promise<Result | undefined> {
  const { data } = await app.api.post<string>(url, file, {
    params,
    signal,
    timeout: 0,
    responseType: 'text',
    headers: { accept: 'application/x-ndjson', 'content-type': 'application/octet-stream' },
    onDownloadProgress({ event }) {
      const { progress } = lastLine(event.target.responseText)
      if (progress) onProgress(progress)
    },
  })
  const { report, problem } = lastLine<Result>(data)
  if (problem) throw new ApiError('invalid', problem.detail, { status: problem.status })
  return report
}

function lastLine<Result>(text: string): Line<Result> {
  return JSON.parse(text.split('\n').at(-2) ?? '{}')
}
