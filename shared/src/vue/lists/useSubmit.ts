import { shallowRef, toValue, type MaybeRefOrGetter, type Ref } from 'vue'
import { ApiError } from '../../core/api/ApiError.ts'

export interface SubmitOptions<Field extends string> {
  /** The fields that the form shows errors at. `roles` also takes those of `roles.0`. */
  fields?: MaybeRefOrGetter<readonly Field[]>
}

export interface Submit<Field extends string> {
  busy: Readonly<Ref<boolean>>
  /** What the server said of each field. */
  errors: Readonly<Ref<Partial<Record<Field, string>>>>
  /** What no field shows and the shell has not already said. */
  message: Readonly<Ref<string | undefined>>
  /**
   * Runs `work`, unless the last one is still running, and resolves to whether it succeeded.
   * Anything but an `ApiError` is a bug, and is thrown on.
   */
  submit(work: () => Promise<unknown>): Promise<boolean>
}

/** The state of a form or button that writes to the server. */
export function useSubmit<Field extends string = never>({
  fields = [],
}: SubmitOptions<Field> = {}): Submit<Field> {
  const busy = shallowRef(false)
  const errors: Ref<Partial<Record<Field, string>>> = shallowRef({})
  const message = shallowRef<string>()

  function show(error: ApiError): void {
    const placed: Partial<Record<Field, string>> = {}
    const others: string[] = []
    for (const [path, text] of Object.entries(error.fields)) {
      const field = toValue(fields).find((name) => path === name || path.startsWith(`${name}.`))
      if (field) placed[field] ??= text
      else others.push(`${path}: ${text}`)
    }
    errors.value = placed
    if (others.length > 0) message.value = others.join('; ')
    else if (Object.keys(placed).length === 0 && !error.reported) message.value = error.message
  }

  async function submit(work: () => Promise<unknown>): Promise<boolean> {
    if (busy.value) return false
    busy.value = true
    errors.value = {}
    message.value = undefined
    try {
      await work()
      return true
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      if (error.kind !== 'cancelled') show(error)
      return false
    } finally {
      busy.value = false
    }
  }

  return { busy, errors, message, submit }
}
