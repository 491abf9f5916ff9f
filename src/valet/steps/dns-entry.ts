import { describeService, serviceAddress, serviceRef } from '../effects/service-address.ts'
import { text } from '../format/fields.ts'
import { mapped, record } from '../format/shape.ts'
import type { Task } from '../step.ts'

const shape = record({
  domain: text({ key: 'Domain', required: true }),
  hostedZone: text({ key: 'HostedZone', required: true }),
  service: serviceRef,
})

export const dnsEntry = mapped(
  shape,
  ({ domain, hostedZone, service }): Task => ({
    description: `point ${domain} at the ${describeService(service)}`,
    docs: () =>
      `In the Route 53 hosted zone \`${hostedZone}\`, point \`${domain}\` at the address of the ${describeService(service)}.`,
    async run(context) {
      const { upsertRecord } = await import('../effects/route53.ts')
      await upsertRecord({ hostedZone, domain, target: (await serviceAddress(service, context)).host }, context)
    },
  }),
)
