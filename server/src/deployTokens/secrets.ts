import { hash, randomBytes } from 'node:crypto'

/** The prefix lets a secret scanner find a leaked one. */
export function newSecret(): string {
  return `portico_deploy_${randomBytes(32).toString('base64url')}`
}

export function hashOf(secret: string): string {
  return hash('sha256', secret, 'base64url')
}
