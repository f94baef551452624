// What the server shares with its stand-in in development. It needs Node, and is not public.
export { framingOf, locationFor, toBrowser, toService, type GatewayCall } from './headers.ts'
export { acceptWebSockets, isWebSocket, joinSockets, onReply, UPGRADE } from './webSockets.ts'
export { notAnOrigin, ORIGIN_PATTERN, splitOrigins } from './origins.ts'
export { FILE_POLICY, pagePolicy, writePolicy, type Policy } from './policy.ts'
export { replyTo, type Replies } from './mocks.ts'
