import { compileAccess, type Access } from '@portico/shared/access'
import type { Snapshot } from './loadSnapshot.ts'
import { memo } from './memo.ts'
import { stagedNodesOf } from './stagedNodes.ts'

const compiled = memo<Access, Access>(1)

/**
 * The model for questions about all users at once. Beside the live nodes, it has those awake that
 * only a rollout's users can hold. It decides no one's access: that is `accessOf`.
 */
export function withRollouts({ access, lists, nodes }: Snapshot): Access {
  const { versions, choices } = stagedNodesOf(lists.nodes)(lists.apps)
  if (choices.size === 0) return access
  return compiled(access, null, () =>
    compileAccess({ ...lists, nodes: versions }, (node) => {
      const choice = choices.get(node)
      return !choice || choice.isStaged === nodes.get(node.key)?.dormant
    }),
  )
}
