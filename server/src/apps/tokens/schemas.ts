import { z } from 'zod'
import { IdInUrl, line, listOf } from '../../platform/schemas/fields.ts'
import { ByApp } from '../registry/schemas.ts'

const DeployToken = z
  .object({
    id: z.int(),
    name: z.string(),
    createdAt: z.string(),
    createdBy: z.string(),
    expiresAt: z.string().nullable(),
    usedAt: z.string().nullable(),
  })
  .meta({ id: 'DeployToken' })

export const DeployTokenList = listOf(DeployToken, 'DeployTokenList')

export const NewDeployToken = DeployToken.extend({
  token: z.string().describe('Only this reply has it'),
}).meta({ id: 'NewDeployToken' })

export const DeployTokenCreate = z
  .strictObject({
    name: line(100),
    days: z.int().min(1).max(3650).optional().describe('How long it lasts. For ever when left out'),
  })
  .meta({ id: 'DeployTokenCreate' })

export const ByToken = ByApp.extend({ id: IdInUrl })
