/** Each kind has a table of its own, so that no query can take one for the other. */
export const TOKEN_KINDS = {
  deploy: { table: 'deployTokens', path: 'tokens', prefix: 'portico_deploy_' },
  notice: { table: 'noticeTokens', path: 'notice-tokens', prefix: 'portico_notice_' },
} as const

export type TokenKind = keyof typeof TOKEN_KINDS
