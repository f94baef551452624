declare module '*.json?apps' {
  const part: object
  export default part
}
