declare module '*&part' {
  const part: object
  export default part
}

declare module '*.json?audit' {
  const part: { audit: { events: Record<string, object>; fields: object } }
  export default part
}
