declare module '*&part' {
  const part: object
  export default part
}
