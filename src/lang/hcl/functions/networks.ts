import { UserError } from '../../../base/errors/user-error.ts'
import { formatIpAddress, type IpAddress, parseIpAddress } from '../../go/ip-address.ts'
import { asInt, asString, asWhole, type HclValue, Sequence } from '../value.ts'
import { fn, type HclFunctions, variadic } from './signature.ts'

interface Network {
  readonly bits: IpAddress['bits']
  readonly first: bigint
  readonly prefix: number
}

function sizeOf({ bits, prefix }: Pick<Network, 'bits' | 'prefix'>): bigint {
  return 1n << BigInt(bits - prefix)
}

function asNetwork(value: HclValue): Network {
  const [, text = '', length] = /^(.+)\/(\d+)$/.exec(asString(value)) ?? []
  const address = parseIpAddress(text)
  const prefix = Number(length)
  if (!address || prefix > address.bits) throw new UserError('expected a network such as "10.0.0.0/16"')
  const { bits } = address
  return { bits, prefix, first: address.value - (address.value % sizeOf({ bits, prefix })) }
}

function addressIn(network: Network, offset: bigint): string {
  if (offset < 0n || offset >= sizeOf(network))
    throw new UserError(`a prefix of ${network.prefix} bits has no room for that`)
  return formatIpAddress({ bits: network.bits, value: network.first + offset })
}

function extended({ bits, prefix }: Network, newBits: number): Pick<Network, 'bits' | 'prefix'> {
  if (newBits < 0 || prefix + newBits > bits)
    throw new UserError(`a prefix of ${prefix} bits cannot grow by ${newBits}`)
  return { bits, prefix: prefix + newBits }
}

/** One after another, each aligned to its own size. */
function consecutiveSubnets(network: Network, extensions: number[]): Sequence {
  let used = 0n
  const subnets = extensions.map((newBits) => {
    if (newBits < 1 || newBits > 32) throw new UserError('a prefix must grow by 1 to 32 bits')
    const subnet = extended(network, newBits)
    const size = sizeOf(subnet)
    const offset = ((used + size - 1n) / size) * size
    used = offset + size
    return `${addressIn(network, offset)}/${subnet.prefix}`
  })
  return new Sequence('list', subnets)
}

export const networkFunctions: HclFunctions = {
  cidrhost: fn([asNetwork, asWhole], (network, host) => addressIn(network, host < 0n ? sizeOf(network) + host : host)),
  cidrnetmask: fn([asNetwork], (network) =>
    formatIpAddress({ bits: network.bits, value: (1n << BigInt(network.bits)) - sizeOf(network) }),
  ),
  cidrsubnet: fn([asNetwork, asInt, asWhole], (network, newBits, number) => {
    const subnet = extended(network, newBits)
    return `${addressIn(network, number * sizeOf(subnet))}/${subnet.prefix}`
  }),
  cidrsubnets: variadic([asNetwork], asInt, consecutiveSubnets),
}
