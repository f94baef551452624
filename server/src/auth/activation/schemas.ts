import { z } from 'zod'
import { Invitation, Password } from '../../organisation/users/schemas.ts'

export const LinkToken = z.strictObject({ token: z.string().max(200).describe('What follows “#”') })

export const Activation = LinkToken.extend({ password: Password })

export const LinkOwner = Invitation.pick({ username: true, name: true })
