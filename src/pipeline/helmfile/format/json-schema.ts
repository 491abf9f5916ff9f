import type { JsonObject } from '../../../base/json.ts'
import { stateShape } from './helmfile-keys.ts'
import type { KeySchema, RecordShape } from './shape.ts'

type Definitions = Record<string, JsonObject>

/** A number or a boolean in a text key counts as its text, and any key may be left empty. */
const TEXT_TYPES = ['string', 'number', 'boolean', 'null']
const BOOLEAN_WORDS = '^([yY]|[yY]es|YES|[oO]n|ON|[nN]|[nN]o|NO|[oO]ff|OFF)$'

/** The JSON Schema of one part of a helmfile, for editors. */
export function helmfileSchema(): JsonObject {
  const definitions: Definitions = {}
  const root = recordSchema(stateShape, definitions)
  return { $schema: 'http://json-schema.org/draft-07/schema#', title: 'helmfile', ...root, definitions }
}

function recordSchema(shape: RecordShape, definitions: Definitions): JsonObject {
  const properties = Object.entries(shape.keys).map(([name, key]) => [
    name,
    { description: key.description, ...schemaOf(key.shape, definitions) },
  ])
  return {
    type: shape.shorthand ? ['object', 'string', 'null'] : ['object', 'null'],
    properties: Object.fromEntries(properties),
    additionalProperties: false,
  }
}

function schemaOf(shape: KeySchema, definitions: Definitions): JsonObject {
  switch (shape.type) {
    case 'text':
      return shape.choices ? { enum: [...shape.choices, '', null] } : { type: TEXT_TYPES }
    case 'boolean':
      return { type: ['boolean', 'string', 'null'], pattern: BOOLEAN_WORDS }
    case 'integer':
    case 'number':
      return { type: [shape.type, 'null'] }
    case 'any':
      return {}
    case 'entry':
      return { type: ['string', 'object'] }
    case 'labels':
      return { type: ['object', 'null'], additionalProperties: { type: TEXT_TYPES } }
    case 'named':
      return { type: ['object', 'null'], additionalProperties: schemaOf(shape.of, definitions) }
    case 'either':
      return { anyOf: [schemaOf(shape.map, definitions), schemaOf(shape.list, definitions)] }
    case 'list': {
      const items = schemaOf(shape.of, definitions)
      const list = { type: ['array', 'null'], items }
      return shape.single ? { anyOf: [list, items] } : list
    }
    case 'record': {
      const name = shape.title.replaceAll(' ', '-')
      definitions[name] ??= recordSchema(shape, definitions)
      return { allOf: [{ $ref: `#/definitions/${name}` }] }
    }
  }
}
