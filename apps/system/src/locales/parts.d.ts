declare module '*.json?apps' {
  const part: object
  export default part
}

declare module '*.json?audit' {
  const part: { audit: { events: Record<string, object>; fields: object } }
  export default part
}

declare module '*.json?explain' {
  const part: object
  export default part
}

declare module '*.json?imports' {
  const part: object
  export default part
}
