/** What a team may import, by package. The workspace's other entries serve only Portico itself. */
export const PUBLIC_ENTRIES = {
  shared: ['.', './core', './ui', './service', './service/fastify', './testing'],
  cli: ['./vite'],
}
