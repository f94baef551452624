import { defineComponent, getCurrentInstance, type PropType, type SlotsType } from 'vue'
import { check, denyWithWarning, type Codes, type Roles } from './checks.ts'
import { useAppName } from './store.ts'

/** Renders its content for users who pass, and its `fallback` slot for the others. */
export const Can = defineComponent({
  name: 'PorticoCan',
  props: {
    permission: [String, Array] as PropType<Codes>,
    role: [String, Array] as PropType<Roles>,
    /** One of those listed is enough. */
    any: Boolean,
    /** The user must hold none of those listed. */
    none: Boolean,
  },
  slots: Object as SlotsType<{ default?: () => unknown; fallback?: () => unknown }>,
  setup(props, { slots }) {
    const instance = getCurrentInstance()
    const app = useAppName()

    function passes(): boolean {
      if (props.any && props.none) return denyWithWarning('<Can> takes any or none, not both.')
      const quantity = props.none ? 'none' : props.any ? 'any' : 'all'
      // Only the vnode tells a prop that was left out from one bound to undefined by mistake.
      const given = instance?.vnode.props ?? {}
      if (!('role' in given)) return check('code', quantity, props.permission, app)
      if ('permission' in given && !check('code', quantity, props.permission, app)) return false
      return check('role', quantity, props.role, app)
    }

    return () => (passes() ? slots.default?.() : slots.fallback?.())
  },
})
