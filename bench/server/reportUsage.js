// Preloaded into each measured process, which then answers any message with what it has used.
let longest = 0
let watching

/** The main thread's processor time between two turns of its event loop. */
function watchStalls() {
  let last = process.threadCpuUsage()
  return setInterval(() => {
    const { user, system } = process.threadCpuUsage(last)
    last = process.threadCpuUsage()
    longest = Math.max(longest, (user + system) / 1000)
  }, 1).unref()
}

process.on('message', (asked) => {
  if (asked === 'stall') watching ??= watchStalls()
  process.send?.(asked === 'stall' ? longest : process.resourceUsage())
  longest = 0
})
process.once('disconnect', () => process.kill(process.pid))
