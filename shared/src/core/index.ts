export { ApiError } from './api/ApiError.ts'
export type { CoreApp } from './app/assembleApp.ts'
export { defineApp } from './app/defineApp.ts'
export type { View, ViewState } from './app/View.ts'
