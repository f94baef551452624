import { ORIGIN_PATTERN } from '@portico/shared/gateway'

export function isOriginPattern(text: string): boolean {
  return ORIGIN_PATTERN.test(text)
}

export function isAllowedOrigin(patterns: readonly string[], url: string): boolean {
  const { protocol, hostname, port } = new URL(url)
  const usualPort = protocol === 'https:' ? '443' : '80'
  return patterns.some((pattern) => {
    const [, scheme, host = '', wantedPort = usualPort] = ORIGIN_PATTERN.exec(pattern) ?? []
    return (
      `${scheme}:` === protocol &&
      (host.startsWith('*') ? hostname.endsWith(host.slice(1)) : hostname === host) &&
      (wantedPort === '*' || wantedPort === (port || usualPort))
    )
  })
}
