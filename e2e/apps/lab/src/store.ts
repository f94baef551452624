import { defineStore } from 'pinia'

export const useCounter = defineStore('counter', { state: () => ({ owner: 'lab', count: 0 }) })
