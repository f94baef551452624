import ipaddr from 'ipaddr.js'
import { accountKey } from '../../organisation/users/signInFailures.ts'
import { LIMITS, type Limit } from './limits.ts'

export interface Counter {
  account: string
  source: string
  limit: Limit
}

/** The narrowest comes first. */
export type Counters = [Counter, ...Counter[]]

/** A browser that the account has signed in with answers only for its own failures. */
export function signInCounters(account: string, address: string, browser?: string): Counters {
  if (browser) return [{ account, source: `browser:${browser}`, limit: LIMITS.source }]
  const source = `address:${networkOf(address)}`
  return [
    { account, source, limit: LIMITS.source },
    { account, source: '', limit: LIMITS.account },
    { account: '', source, limit: LIMITS.address },
  ]
}

export function profileCounters(user: { id: number }): Counters {
  return [{ account: accountKey(user), source: 'profile', limit: LIMITS.profile }]
}

/** One IPv6 subscriber has a whole /64 to pick addresses from. */
export function networkOf(address: string): string {
  // Some proxies add the caller's port, which differs with each connection.
  const bare = address.replace(/^(?:\[(.+)\]|([\d.]+)):\d+$/, '$1$2')
  if (!ipaddr.isValid(bare)) return 'unknown'
  const parsed = ipaddr.process(bare)
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : parsed.toString()
}
