import ts from 'typescript'
import { oneOf, type Direction, type Item, type Shape } from './outline.ts'
import { field } from './schemaShape.ts'

interface Options {
  /** Whether a symbol belongs to the package, rather than to a library. */
  isOwn(symbol: ts.Symbol): boolean
  /** The name of a type that the record lists by itself. */
  nameOf(symbol: ts.Symbol, direction: Direction): string | undefined
}

export interface TypeShapes {
  /** Spells a type out, even one that has a name. */
  expand(type: ts.Type, direction: Direction): Shape
  shapeOf(type: ts.Type, direction: Direction): Shape
}

const PROPS_OF_EVERY_COMPONENT = /^(key|ref|ref_for|ref_key|class|style|onVnode\w+)$/

const opposite = (direction: Direction): Direction => (direction === 'takes' ? 'gives' : 'takes')

/** Describes types by their members, so that the private names behind them are free to change. */
export function typeShapes(checker: ts.TypeChecker, { isOwn, nameOf }: Options): TypeShapes {
  const open = new Set<ts.Type>()

  function shapeOf(type: ts.Type, direction: Direction): Shape {
    const symbol = type.aliasSymbol ?? type.getSymbol()
    const name = symbol && !type.isTypeParameter() && nameOf(symbol, direction)
    if (name) return { types: [name] }
    return open.has(type) ? { types: ['itself'] } : expand(type, direction)
  }

  function expand(type: ts.Type, direction: Direction): Shape {
    open.add(type)
    const shape = ofLibrary(type, direction) ?? spell(type, direction)
    open.delete(type)
    return shape
  }

  /** Such as `Promise<object>`, followed by the members of that object. */
  function ofLibrary(type: ts.Type, direction: Direction): Shape | undefined {
    // Spelt out, a library's generic options may have no end.
    const isLiteral = type.getSymbol()?.declarations?.some(ts.isTypeLiteralNode)
    const isAlias = (type.isUnion() || isLiteral) && type.aliasSymbol !== undefined
    const symbol = isAlias ? type.aliasSymbol : type.getSymbol()
    const isNamed =
      isAlias || (symbol && symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class))
    if (!symbol || !isNamed || isOwn(symbol)) return undefined
    const [first] =
      (isAlias ? type.aliasTypeArguments : (type as ts.TypeReference).typeArguments) ?? []
    if (!first || first.flags & ts.TypeFlags.Any) return { types: [symbol.name] }
    const { types = [], children } = shapeOf(first, direction)
    return { types: [`${symbol.name}<${types.join('|')}>`], children }
  }

  function spell(type: ts.Type, direction: Direction): Shape {
    if (type.flags & ts.TypeFlags.Boolean) return { types: ['boolean'] }
    if (type.isUnion()) return unionOf(type.types, direction)
    if (!(type.flags & ts.TypeFlags.Object) && !type.isIntersection()) {
      return { types: [checker.typeToString(type).replaceAll(' | ', '|')] }
    }
    const component = componentOf(type)
    if (component) return component

    const [call] = [...type.getCallSignatures(), ...type.getConstructSignatures()]
    if (call) return { types: ['function'], children: partsOf(call, direction) }
    const children = membersOf(type.getProperties(), direction)
    const others = type.getStringIndexType()
    if (others) children.push({ name: '*', ...shapeOf(others, direction) })
    return { types: ['object'], children }
  }

  function unionOf(members: ts.Type[], direction: Direction): Shape {
    const { types = [], ...rest } = oneOf(members.map((member) => shapeOf(member, direction)))
    if (!types.includes('true') || !types.includes('false')) return { ...rest, types }
    return { ...rest, types: ['boolean', ...types.filter((type) => !/^(true|false)$/.test(type))] }
  }

  function member(name: string, type: ts.Type, direction: Direction, isOptional: boolean): Item {
    const present = isOptional ? checker.getNonNullableType(type) : type
    const keepsNull = type.isUnion() && type.types.some(({ flags }) => flags & ts.TypeFlags.Null)
    const isPlain = type.isUnion() && !keepsNull
    const { types = [], ...rest } = shapeOf(isPlain ? present : type, direction)
    const kept = types.filter((other) => !isOptional || other !== 'undefined')
    return field(name, { ...rest, types: kept }, direction, !isOptional)
  }

  function membersOf(properties: ts.Symbol[], direction: Direction): Item[] {
    return properties
      .filter(({ name }) => !name.startsWith('__'))
      .map((property) => {
        const isOptional = Boolean(property.flags & ts.SymbolFlags.Optional)
        return member(property.name, checker.getTypeOfSymbol(property), direction, isOptional)
      })
  }

  function partsOf(call: ts.Signature, direction: Direction): Item[] {
    const parameters = call.parameters.map((parameter, index) => {
      const node = parameter.valueDeclaration
      const isOptional = !!node && ts.isParameter(node) && checker.isOptionalParameter(node)
      const type = checker.getTypeOfSymbol(parameter)
      return member(`argument ${index + 1}`, type, opposite(direction), isOptional)
    })
    return [...parameters, { name: 'result', ...shapeOf(call.getReturnType(), direction) }]
  }

  function typeAt(type: ts.Type, name: string): ts.Type[] {
    const property = type.getProperty(name)
    return property ? [checker.getNonNullableType(checker.getTypeOfSymbol(property))] : []
  }

  /** Vue types a component as a class, and a generic one as a function. Events are among its props. */
  function componentOf(type: ts.Type): Shape | undefined {
    const instances = type.getConstructSignatures().map((call) => call.getReturnType())
    const contexts = type
      .getCallSignatures()
      .flatMap((call) => typeAt(call.getReturnType(), '__ctx'))
    const partsNamed = (name: string): Item[] =>
      [
        ...instances.flatMap((instance) => typeAt(instance, `$${name}`)),
        ...contexts.flatMap((context) => typeAt(context, name)),
      ].flatMap((part) => {
        const own = part.getProperties().filter(({ name }) => !PROPS_OF_EVERY_COMPONENT.test(name))
        return membersOf(own, 'takes')
      })

    if (contexts.length === 0 && !instances.some((made) => made.getProperty('$props')))
      return undefined
    const slots = partsNamed('slots').map((slot) => ({ ...slot, name: `#${slot.name}` }))
    return { types: ['component'], children: [...partsNamed('props'), ...slots] }
  }

  return { expand, shapeOf }
}
