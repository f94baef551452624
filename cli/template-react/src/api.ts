import type { ApiError } from '@portico/shared/core'
import { useEffect, useState } from 'react'
import app from './app.ts'

export interface Note {
  id: number
  title: string
  text: string
  version: number
}

export interface Notes {
  items: Note[]
  total: number
}

/** Gets a path of the app's service, through the portal's gateway. */
export function useGet<Data>(path: string): { data?: Data; error?: ApiError } {
  const [reply, setReply] = useState<{ path: string; data?: Data; error?: ApiError }>()
  useEffect(() => {
    const call = new AbortController()
    app.api.get<Data>(path, { signal: call.signal }).then(
      ({ data }) => setReply({ path, data }),
      (error: ApiError) => error.kind !== 'cancelled' && setReply({ path, error }),
    )
    return () => call.abort()
  }, [path])
  return reply?.path === path ? reply : {}
}
