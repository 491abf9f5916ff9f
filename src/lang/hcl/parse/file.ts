import type { Source } from '../../../base/errors/source.ts'
import { suggest } from '../../../base/errors/suggest.ts'
import { placed } from '../../../base/errors/user-error.ts'
import { asLimitError } from '../../values/limits.ts'
import { ExpressionParser } from './expressions.ts'
import { Scanner } from './scanner.ts'
import type { Attribute, Block } from './tree.ts'

/** A values file holds `values` blocks and at most one `locals` block, each of attributes only. */
export function parseHclFile(source: Source): Block[] {
  const scanner = new Scanner(source)
  try {
    return readBlocks(scanner)
  } catch (error) {
    throw placed(asLimitError(error), () => source.originAt(scanner.position))
  }
}

function readBlocks(scanner: Scanner): Block[] {
  const blocks: Block[] = []
  for (scanner.acceptLineEnds(); scanner.skip() < scanner.text.length; ) {
    const block = readBlock(scanner)
    if (block.type === 'locals' && blocks.some(({ type }) => type === 'locals')) {
      scanner.fail('a file may have only one "locals" block', block.offset)
    }
    blocks.push(block)
    if (!scanner.acceptLineEnds() && scanner.skip() < scanner.text.length)
      scanner.fail('expected a line end after the block')
  }
  return blocks
}

function readBlock(scanner: Scanner): Block {
  const offset = scanner.position
  const type = scanner.name()
  if (type !== 'values' && type !== 'locals') {
    scanner.fail('only "values" and "locals" blocks may stand here', offset, suggest(type, ['values', 'locals']))
  }
  scanner.expect('{')
  if (!scanner.acceptLineEnds()) {
    const attributes = scanner.at('}') ? [] : [readAttribute(scanner)]
    if (!scanner.accept('}')) scanner.fail('a block on one line holds one attribute, and ends with "}"')
    return { type, offset, attributes }
  }
  const attributes = new Map<string, Attribute>()
  while (!scanner.accept('}')) {
    if (scanner.position >= scanner.text.length) scanner.fail('this block is never closed', offset)
    const attribute = readAttribute(scanner)
    if (attributes.has(attribute.name))
      scanner.fail(`"${attribute.name}" is already set in this block`, attribute.offset)
    attributes.set(attribute.name, attribute)
    if (!scanner.acceptLineEnds()) scanner.fail('expected a line end after the value')
  }
  return { type, offset, attributes: [...attributes.values()] }
}

function readAttribute(scanner: Scanner): Attribute {
  const offset = scanner.skip()
  const name = scanner.name().normalize()
  if (scanner.at('{') || scanner.at('"')) scanner.fail('blocks are not allowed here', offset, 'write NAME = { ... }')
  scanner.expect('=')
  const parser = new ExpressionParser(scanner)
  return { name, offset, expression: parser.expression(), references: parser.references }
}
