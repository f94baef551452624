// Preloaded into each measured process, which then answers any message with what it has used.
process.on('message', () => process.send?.(process.resourceUsage()))
process.once('disconnect', () => process.kill(process.pid))
