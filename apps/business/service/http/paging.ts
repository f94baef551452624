import { z } from 'zod'

export const Paging = z.object({
  page: z.coerce.number().int().min(1).max(1_000_000_000).default(1),
  pageSize: z.coerce.number().int().min(1).max(200).default(20),
})
export type Paging = z.infer<typeof Paging>
