import { ApiError } from '@portico/shared'
import { computed, ref, type Ref } from 'vue'

type Props = Record<string, unknown>

/** As an object, so that two admins' changes merge by entry. A text is not yet a JSON object. */
export type TypedProps = Props | string

function parse(json: string): TypedProps {
  try {
    const props = JSON.parse(json.trim() || '{}')
    return typeof props === 'object' && props !== null && !Array.isArray(props) ? props : json
  } catch {
    return json
  }
}

/** The props as text, which stays as it was typed for as long as it means the same. */
export function usePropsText(values: { props: TypedProps }): Ref<string> {
  const typed = ref('')
  return computed({
    get() {
      const { props } = values
      if (JSON.stringify(parse(typed.value)) === JSON.stringify(props)) return typed.value
      return typeof props === 'string' ? props : JSON.stringify(props, null, 2)
    },
    set(text) {
      typed.value = text
      values.props = parse(text)
    },
  })
}

/** Reports a mistake at the props field as the server would. */
export function checkProps(props: TypedProps, t: (key: string) => string): Props {
  if (typeof props !== 'string') return props
  const message = t('apps.notAnObject')
  throw new ApiError('invalid', message, { fields: { props: message } })
}
