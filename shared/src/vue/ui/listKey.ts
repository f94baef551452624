import type { InjectionKey } from 'vue'
import type { List } from '../lists/useList.ts'

/** The list that the `ListTable` around a column shows. */
export const listKey: InjectionKey<() => List<object, string>> = Symbol('list')
