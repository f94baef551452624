import type * as contract from '@portico/shared/contract'
import { z } from 'zod'

export const SignInStatus: z.ZodType<contract.SignInStatus> = z
  .object({
    password: z.boolean(),
    secondFactor: z.object({
      enabled: z.boolean(),
      required: z.boolean(),
      recoveryCodesLeft: z.int(),
    }),
    sso: z.object({ provider: z.string(), subject: z.string().nullable() }).nullable(),
  })
  .meta({ id: 'SignInStatus' })
