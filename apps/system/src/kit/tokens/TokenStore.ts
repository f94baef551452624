import type { Paged } from '@portico/shared'

export interface Token {
  id: number
  name: string
  createdAt: string
  createdBy?: string
  usedAt: string | null
  expiresAt: string | null
}

export type NewToken = Token & { token: string }

/** The tokens of one user or of one app. */
export interface TokenStore {
  /** The days that a token may last. 0 is for ever. */
  lifetimes: { usual: number; all: number[] }
  list(signal: AbortSignal): Promise<Paged<Token>>
  add(token: { name: string; days: number }, idempotencyKey: string): Promise<NewToken>
  revoke(id: number): Promise<void>
}
