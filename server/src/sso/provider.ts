import { LRUCache } from 'lru-cache'
import * as oidc from 'openid-client'
import { MINUTE_MS, SECOND_MS } from '../signIn/time.ts'
import type { SsoSettings } from './settings.ts'
import { SsoFailure } from './SsoFailure.ts'

const TIMEOUT_S = 10
const CLOCK_TOLERANCE_S = 60

/** What the provider's answer must match. */
export interface Expected {
  state: string
  nonce: string
  verifier: string
  /** How many seconds may have passed since the user last authenticated there. */
  maxAge: number
}

export interface Identity {
  subject: string
  claims: Record<string, unknown>
  verifiedAt: string
  /** The provider says that it asked for more than one factor. */
  multiFactor: boolean
}

/** Never asked at the start, so that the portal comes up while its provider is down. */
const configurations = new LRUCache<SsoSettings, oidc.Configuration>({
  max: 10,
  ttl: MINUTE_MS,
  fetchMethod: ({ issuer, clientId, clientSecret }) =>
    oidc.discovery(new URL(issuer), clientId, clientSecret, authenticationOf(clientSecret), {
      timeout: TIMEOUT_S,
      execute: [
        // Checks the ID token's signature too, which the protocol leaves to TLS.
        oidc.enableNonRepudiationChecks,
        ...(/^http:/i.test(issuer) ? [oidc.allowInsecureRequests] : []),
      ],
    }),
})

/** Basic is the protocol's default, but some providers take the secret only in the body. */
function authenticationOf(secret: string | undefined): oidc.ClientAuth {
  if (secret === undefined) return oidc.None()
  return (server, ...request) => {
    const methods = server.token_endpoint_auth_methods_supported
    const takesBasic = methods?.includes('client_secret_basic') ?? true
    return (takesBasic ? basicWith : oidc.ClientSecretPost)(secret)(server, ...request)
  }
}

/**
 * The library also escapes “-”, “_” and “.”, which most ids and secrets hold, and some providers
 * never unescape. Those that do read this the same.
 */
function basicWith(secret: string): oidc.ClientAuth {
  return (_server, client, _body, headers) => {
    const credentials = [client.client_id, secret].map(encodeURIComponent).join(':')
    headers.set('authorization', `Basic ${btoa(credentials)}`)
  }
}

function configurationOf(sso: SsoSettings, forceRefresh = false): Promise<oidc.Configuration> {
  return configurations.forceFetch(sso, { forceRefresh }).catch((error: unknown) => {
    throw new SsoFailure('unavailable', reasonOf(error))
  })
}

export async function authorizationRequest(sso: SsoSettings, maxAge: number) {
  // Asked afresh, so that nobody is sent to a provider that is down.
  const configuration = await configurationOf(sso, true)
  const expected: Expected = {
    state: oidc.randomState(),
    nonce: oidc.randomNonce(),
    verifier: oidc.randomPKCECodeVerifier(),
    maxAge,
  }
  const url = oidc.buildAuthorizationUrl(configuration, {
    redirect_uri: sso.redirectUri,
    scope: sso.scopes,
    state: expected.state,
    nonce: expected.nonce,
    max_age: String(maxAge),
    code_challenge: await oidc.calculatePKCECodeChallenge(expected.verifier),
    code_challenge_method: 'S256',
  })
  return { url: url.href, expected }
}

/** Redeems the code in the query that the browser came back with. */
export async function identify(sso: SsoSettings, query: string, expected: Expected) {
  const configuration = await configurationOf(sso)
  try {
    return await redeem(configuration, new URL(query, sso.redirectUri), expected)
  } catch (error) {
    const isDown =
      error instanceof TypeError || (error as oidc.ClientError).code === 'OAUTH_TIMEOUT'
    throw new SsoFailure(isDown ? 'unavailable' : 'failed', reasonOf(error))
  }
}

async function redeem(
  configuration: oidc.Configuration,
  url: URL,
  { state, nonce, verifier, maxAge }: Expected,
): Promise<Identity> {
  const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier }
  const tokens = await oidc.authorizationCodeGrant(configuration, url, checks)
  const token = tokens.claims()
  if (!token) throw new Error('The provider sent no ID token')
  // Not the library's own check, which refuses the providers that never send `auth_time`.
  const { sub: subject, iat, auth_time: authTime = iat, amr } = token
  if (iat - authTime > maxAge + CLOCK_TOLERANCE_S) throw new Error('The authentication is too old')

  const more =
    configuration.serverMetadata().userinfo_endpoint &&
    (await oidc.fetchUserInfo(configuration, tokens.access_token, subject))
  return {
    subject,
    claims: { ...more, ...token },
    verifiedAt: new Date(authTime * SECOND_MS).toISOString(),
    multiFactor: Array.isArray(amr) && amr.includes('mfa'),
  }
}

/** Only the messages: the errors' other fields can hold tokens. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return 'unknown'
  const code = 'error' in error ? ` (${String(error.error).slice(0, 50)})` : ''
  const cause = error.cause instanceof Error ? `: ${reasonOf(error.cause)}` : ''
  return error.message + code + cause
}
