export { default as HeaderSlot } from './HeaderSlot.vue'
export { default as MenuSlot } from './MenuSlot.vue'
export { default as PageSlots } from './PageSlots.vue'
