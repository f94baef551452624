import { randomInt } from 'node:crypto'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { createServer } from 'node:net'

export interface PortRange {
  first: number
  last: number
}

/** Below the ports that Linux, macOS and Windows give to `listen(0)` and to outgoing connections. */
const NEVER_HANDED_OUT: PortRange = { first: 20_000, last: 32_767 }

/** A loopback port for a program that starts later or restarts. It is ours until this process ends. */
export async function reservePort({ first, last }: PortRange = NEVER_HANDED_OUT): Promise<number> {
  const count = last - first + 1
  const start = randomInt(count)
  for (let tried = 0; tried < count; tried++) {
    const port = first + ((start + tried) % count)
    if (await claim(port)) return port
  }
  throw new Error(`Every port from ${first} to ${last} is taken.`)
}

/** The UDP port of the same number serves as a lock that other processes see. */
async function claim(port: number): Promise<boolean> {
  const lock = createSocket('udp4').unref()
  try {
    await once(lock.bind(port, '127.0.0.1'), 'listening')
    const probe = createServer()
    await once(probe.listen(port, '127.0.0.1'), 'listening')
    await once(probe.close(), 'close')
    return true
  } catch (error) {
    lock.close()
    // Windows answers EACCES for a port that it keeps for itself.
    if (['EADDRINUSE', 'EACCES'].includes(Object(error).code)) return false
    throw error
  }
}
