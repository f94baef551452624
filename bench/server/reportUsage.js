// Preloaded into each measured process, which then answers any message with what it has used.
let turns = { longest: 0, total: 0 }
let last

/** The main thread's processor time between two turns of its event loop. */
function endTurn() {
  const { user, system } = process.threadCpuUsage(last)
  const ms = (user + system) / 1000
  last = process.threadCpuUsage()
  turns = { longest: Math.max(turns.longest, ms), total: turns.total + ms }
}

process.on('message', (asked) => {
  if (asked !== 'turns') return void process.send?.(process.resourceUsage())
  if (!last) setInterval(endTurn, 1).unref()
  endTurn()
  process.send?.(turns)
  turns = { longest: 0, total: 0 }
})
process.once('disconnect', () => process.kill(process.pid))
