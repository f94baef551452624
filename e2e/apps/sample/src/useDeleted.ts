import { defineStore } from 'pinia'

export const useDeleted = defineStore('deleted', { state: () => ({ count: 0 }) })
