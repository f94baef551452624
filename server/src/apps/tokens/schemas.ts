import { z } from 'zod'
import { IdInUrl, line, listOf } from '../../platform/schemas/fields.ts'
import { ByApp } from '../registry/schemas.ts'

/** The kinds have one shape, but names of their own, as generated clients make classes of those. */
function schemasNamed(id: string) {
  const Token = z
    .object({
      id: z.int(),
      name: z.string(),
      createdAt: z.string(),
      createdBy: z.string(),
      expiresAt: z.string().nullable(),
      usedAt: z.string().nullable(),
    })
    .meta({ id })
  const token = z.string().describe('Only this reply has it')
  const days = z.int().min(1).max(3650).optional()
  return {
    TokenList: listOf(Token, `${id}List`),
    NewToken: Token.extend({ token }).meta({ id: `New${id}` }),
    TokenCreate: z
      .strictObject({
        name: line(100),
        days: days.describe('How long it lasts. For ever when left out'),
      })
      .meta({ id: `${id}Create` }),
  }
}

export const TOKEN_SCHEMAS = {
  deploy: schemasNamed('DeployToken'),
  notice: schemasNamed('NoticeToken'),
}

export const ByToken = ByApp.extend({ id: IdInUrl })
