import { ApiError } from '@portico/shared'
import { shallowRef, type Ref } from 'vue'
import type { App } from '../../api/types.generated.ts'
import type { AppApi } from './api.ts'

interface ReleaseWrite {
  /** The app as the user has last been told of it. */
  seen: Readonly<Ref<App>>
  write<Answer>(call: (seen: App) => Promise<Answer>): Promise<Answer>
}

/** For a dialog that changes releases. Once a refusal has said how they stand, the next try goes by that. */
export function useReleaseWrite(api: AppApi, opened: App): ReleaseWrite {
  const seen = shallowRef(opened)
  return {
    seen,
    write: (call) =>
      call(seen.value).catch(async (error: unknown) => {
        if (error instanceof ApiError && error.kind === 'conflict') seen.value = await api.read()
        throw error
      }),
  }
}
