import { hkdfSync } from 'node:crypto'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { EncryptJWT, errors, jwtDecrypt } from 'jose'
import type { Database } from '../database/tables.ts'
import { SECOND_MS } from '../time/time.ts'
import { cookieNamed } from './cookies.ts'

/** A value that a browser keeps for us, and can neither read nor change. */
export interface SealedCookie<Value> {
  read(request: FastifyRequest): Promise<Value | undefined>
  write(reply: FastifyReply, value: Value, lifetimeMs: number): Promise<void>
  clear(reply: FastifyReply): void
}

/** The same, for a value that travels in a body or a URL. */
export interface Seal<Value> {
  open(sealed: string): Promise<Value | undefined>
  close(value: Value, lifetimeMs: number): Promise<string>
}

export interface Seals {
  /** The same on every replica, and different for every purpose. */
  keyFor(purpose: string): Buffer
  seal<Value>(purpose: string): Seal<Value>
  cookie<Value>(purpose: string): SealedCookie<Value>
}

export async function openSeals(db: Database): Promise<Seals> {
  const { id } = await db.selectFrom('portal').select('id').executeTakeFirstOrThrow()
  const { secret } = await db.selectFrom('sealKey').select('secret').executeTakeFirstOrThrow()
  const keyFor = (purpose: string) => Buffer.from(hkdfSync('sha256', secret, '', purpose, 32))

  function seal<Value>(purpose: string): Seal<Value> {
    const key = keyFor(purpose)
    return {
      async open(sealed) {
        try {
          return (await jwtDecrypt<{ value: Value }>(sealed, key)).payload.value
        } catch (error) {
          if (error instanceof errors.JOSEError) return undefined
          throw error
        }
      },
      close: (value, lifetimeMs) =>
        new EncryptJWT({ value })
          .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
          .setExpirationTime(new Date(Date.now() + lifetimeMs))
          .encrypt(key),
    }
  }

  function cookie<Value>(purpose: string): SealedCookie<Value> {
    const { read, write, clear } = cookieNamed(`portico-${id}-${purpose}`)
    const { open, close } = seal<Value>(purpose)
    return {
      read: (request) => open(read(request) ?? ''),
      write: async (reply, value, lifetimeMs) =>
        write(reply, await close(value, lifetimeMs), lifetimeMs / SECOND_MS),
      clear,
    }
  }

  return { keyFor, seal, cookie }
}
