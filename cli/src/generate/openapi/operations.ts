import { follow, listOf, objectOf, schemaOf, textOf, type Json, type Schema } from './schemas.ts'

export interface Parameter {
  name: string
  required: boolean
  schema: Schema
}

export interface Operation {
  method: string
  path: string
  /** Such as `GET /pets/{id}`, for messages. */
  label: string
  tag: string
  code: string
  query: Parameter[]
  /** Those that it requires. */
  headers: string[]
  /** Both only where they are JSON. */
  body: Schema | undefined
  reply: Schema | undefined
}

const METHODS = ['get', 'post', 'patch', 'put', 'delete']

export function operationsIn(document: Json): Operation[] {
  return Object.entries(objectOf(document['paths'])).flatMap(([path, given]) => {
    const item = follow(document, given)
    return METHODS.filter((method) => item[method]).map((name) => {
      const operation = objectOf(item[name])
      const method = name.toUpperCase()
      const declared = [item, operation]
        .flatMap((owner) => listOf(owner['parameters']))
        .map((parameter) => follow(document, parameter))
      // An operation's own parameter replaces its path's.
      const parameters = [
        ...new Map(declared.map((one) => [`${one['in']} ${one['name']}`, one])).values(),
      ]
      const replies = Object.entries(objectOf(operation['responses']))
      const success = replies.filter(([status]) => status.startsWith('2'))
      return {
        method,
        path,
        label: `${method} ${textOf(path)}`,
        tag: textOf(listOf(operation['tags'])[0]),
        code: textOf(operation['x-portico-code']),
        query: parameters
          .filter((one) => one['in'] === 'query')
          .flatMap((one) => spread(document, one)),
        headers: parameters
          .filter((one) => one['in'] === 'header' && one['required'] === true)
          .map((one) => textOf(one['name'])),
        body: jsonIn(
          document,
          operation['requestBody'] ?? parameters.find((one) => one['in'] === 'body'),
        ),
        reply: (success.length > 0 ? success : replies.filter(([status]) => status === 'default'))
          .map(([, reply]) => jsonIn(document, reply))
          .find(Boolean),
      }
    })
  })
}

/** Swagger 2 has the schema beside where OpenAPI 3 has `content`. */
function jsonIn(document: Json, value: unknown): Schema | undefined {
  const holder = follow(document, value)
  const [, media = holder] =
    Object.entries(objectOf(holder['content'])).find(([type]) => /json|\*\/\*/.test(type)) ?? []
  const schema = objectOf(media)['schema']
  return schema ? schemaOf(document, schema) : undefined
}

/** An object in a query, such as Spring's `Pageable`, is sent as its members. */
function spread(document: Json, parameter: Json): Parameter[] {
  const { schema: inner, description, required } = parameter
  const schema = schemaOf(document, inner ? { description, ...objectOf(inner) } : parameter)
  if (schema.type !== 'object' || parameter['style'] === 'deepObject') {
    return [{ name: textOf(parameter['name']), required: required === true, schema }]
  }
  return [...schema.properties()].map(([name, member]) => ({
    name,
    required: schema.required.includes(name),
    schema: member,
  }))
}
